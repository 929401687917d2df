package org.hydrobench.foil.internal.cavity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydrobench.core.Monitor;
import org.hydrobench.core.Note;
import org.hydrobench.foil.Boundary;
import org.hydrobench.foil.Inception;
import org.hydrobench.foil.Loads;
import org.hydrobench.foil.Side;
import org.hydrobench.foil.Waves;
import org.hydrobench.foil.WettedFlow;
import org.hydrobench.foil.cavity.CavityFlow;
import org.hydrobench.foil.cavity.CavityRegime;
import org.hydrobench.foil.cavity.Extent;
import org.hydrobench.foil.cavity.Pocket;
import org.hydrobench.foil.internal.panel.ImageField;
import org.hydrobench.foil.internal.panel.PanelFlow;
import org.hydrobench.foil.internal.viscous.CoveredLayer;
import org.hydrobench.foil.internal.viscous.Solution;
import org.hydrobench.foil.viscous.Layers;
import org.hydrobench.foil.viscous.ViscousFlow;
import org.hydrobench.foil.viscous.ViscousSettings;

/**
 * A section at one angle, with or without a boundary layer: it starts searches, and describes the flows that they find.
 * Safe for several threads.
 */
public final class Attitude {
    /** The cost goes with the cube of the panels, and finer meshes than this change nothing. */
    private static final int MOST_PANELS = 600;

    /** The pressure's drag is a small difference of large forces, so it is kept within these shares of the closures' loss. */
    private static final double LEAST_DRAG = 0.85;

    private static final double MOST_DRAG = 1.1;

    private static final double NO_LOAD = 1e-4;
    private static final double BLUNT = 0.01;

    /** The excess of speed times its length. Cutting off this much changes CL by about 0.005. */
    private static final double BARE_SUCTION = 0.004;

    /** The length that is given to a cavity which the mesh does not see. */
    private static final double SPECK = 1e-4;

    /** A cavity that covers this much of the wall ahead of a supercavity is about to join it. */
    private static final double JOINING = 0.4;

    private static final Note BARE = Note.warning(
            "a stretch of the wall is below the vapour pressure, but no cavity was found there: the loads are approximate");
    private static final Note JOINS = Note.warning(
            "a second cavity is about to join the supercavity. The loads then jump, and the real flow is unsteady");
    private static final Note NO_BASE_DRAG = Note.info("inviscid flow has no drag from a wetted base");
    private static final Note UNCOUPLED = Note.warning(
            "the boundary layer did not converge with the whole loss at the cavity's closure, so the loads and the length are approximate");

    private static final Note BASE_FIRST =
            Note.info("the base cavitates first: the σ of inception is that of the sides");

    /** A wetted flow that does not converge above this inviscid lift is taken to be stalled. */
    private static final double STALLING_LIFT = 1.5;

    /** A layer that leaves the wall for good ahead of this x is stalled. */
    private static final double STALLED_FROM = 0.6;

    final Setting setting;
    final Nodes nodes;
    final WettedFlow inviscid;
    private final @Nullable Viscosity viscosity;

    /** @param wetted empty if the wetted flow did not converge */
    public record Viscosity(ViscousSettings settings, Optional<ViscousFlow> wetted) {}

    public Attitude(Nodes nodes, WettedFlow inviscid, @Nullable Viscosity viscosity, Monitor monitor) {
        this.nodes = nodes;
        this.inviscid = inviscid;
        this.viscosity = viscosity;
        Boundary boundary = PanelFlow.systemOf(inviscid).boundary();
        setting = new Setting(
                nodes.wall,
                Math.toRadians(inviscid.alpha()),
                boundary,
                ImageField.of(boundary, inviscid.alpha()),
                Math.abs(inviscid.loads().cl()) + Math.abs(inviscid.loads().cm()) < NO_LOAD,
                monitor);
    }

    int panels() {
        return Math.clamp(nodes.panelling.nodeCount() - 1L, Search.COARSE_PANELS, MOST_PANELS);
    }

    /** Whether the base has a cavity of its own, whatever the suction on the sides. */
    boolean isBlunt() {
        return nodes.wall.gap() > BLUNT;
    }

    /** Whether a long stretch of wall is well below the vapour pressure, and has no line. */
    static boolean hasBareSuction(Flow flow, double speed) {
        return Suction.find(flow, speed).stream()
                .anyMatch(suction ->
                        !suction.joinsLine() && suction.excess() * (suction.end() - suction.start()) > BARE_SUCTION);
    }

    private Optional<ViscousFlow> viscous() {
        Viscosity given = viscosity;
        return given == null ? Optional.empty() : given.wetted;
    }

    /** The vortices of a bubble at a sharp nose have about the dynamic pressure of its edge less than its mean. */
    boolean isWetted(double sigma) {
        return wetted().isPresent() && sigma >= inception(wetted().get());
    }

    private double inception(WettedFlow wetted) {
        double sigma = wetted.inception().sigma();
        return viscous().filter(ViscousFlow::hasNoseBubble).isPresent() ? 2 * sigma + 1 : sigma;
    }

    /** The flow without cavities, if there is one. */
    private Optional<WettedFlow> wetted() {
        return viscosity == null ? Optional.of(inviscid) : viscous().map(ViscousFlow::outer);
    }

    Search search(List<FreeLine> lines) {
        Viscosity given = viscosity;
        if (given == null) {
            return new Search(setting, lines, Search.Coupling.NONE);
        }
        CoveredLayer layer = new CoveredLayer(inviscid, given.settings, setting.monitor());
        LayerCoupling coupling = new LayerCoupling(nodes, inviscid, layer);
        Search search = new Search(setting, lines, coupling);
        search.relaxation.viscous = true;
        search.relaxation.laminarBack = laminar(given, Side.BACK);
        search.relaxation.laminarFace = laminar(given, Side.FACE);
        if (given.wetted.isPresent()
                && !given.wetted.get().hasNoseBubble()
                && !nodes.wall.isSharp()
                && lines.stream().noneMatch(line -> line.trails)) {
            search.relaxation.background =
                    coupling.startFrom(given.wetted.get().outer().vorticity());
        }
        return search;
    }

    /** How far behind the nose a side is laminar: as in the wetted flow, or else up to its trip. */
    private double laminar(Viscosity given, Side side) {
        ViscousSettings settings = given.settings;
        double trip = side == Side.BACK ? settings.backTransition() : settings.faceTransition();
        double x = given.wetted
                .map(flow -> flow.layer(side).transition())
                .orElse(settings.relativeRoughness() > 0 ? 0 : trip);
        return trip == 0 || x == 0 ? Double.NEGATIVE_INFINITY : nodes.distanceOf(side == Side.BACK ? 1 : -1, x);
    }

    /** The wetted flow, at a σ at which it has no cavity. */
    CavityFlow withoutCavity(double sigma) {
        return plain(wetted().orElseThrow(), List.of(), new Extent(0, 0, 0, 0), sigma);
    }

    /** The wetted flow, with any cavities that are too small to change it. */
    private CavityFlow plain(WettedFlow wetted, List<Pocket> pockets, Extent extent, double sigma) {
        Loads loads = wetted.loads();
        Optional<Waves> waves = Waves.of(wetted);
        double[] cp = Arrays.stream(wetted.vorticity())
                .map(speed -> 1 - speed * speed)
                .toArray();
        Arrays.setAll(cp, i -> Math.max(cp[i], -sigma - setting.head(nodes.panelling.x(i), nodes.panelling.y(i))));
        return new CavityFlow(
                pockets.isEmpty() ? CavityRegime.NONE : CavityRegime.PARTIAL,
                new Loads(
                        loads.cl(),
                        wettedDrag() + drag(waves),
                        loads.cm(),
                        Arrays.stream(cp).min().orElseThrow()),
                extent,
                pockets,
                cp,
                new double[cp.length],
                viscous().map(ViscousFlow::frictionDrag).orElse(0.0),
                drag(waves),
                viscous().map(ViscousFlow::layers),
                waves,
                viscosity == null && isBlunt() ? List.of(NO_BASE_DRAG) : List.of());
    }

    private static double drag(Optional<Waves> waves) {
        return waves.map(Waves::drag).orElse(0.0);
    }

    private double wettedDrag() {
        return viscous().map(ViscousFlow::cd).orElse(0.0);
    }

    private boolean isStalledWetted() {
        return viscous()
                .map(ViscousFlow::stalled)
                .orElse(Math.abs(inviscid.loads().cl()) > STALLING_LIFT);
    }

    private static boolean isSeparated(Layers layers) {
        return Stream.of(layers.back(), layers.face())
                .anyMatch(layer -> layer.trailingSeparation().orElse(1) < STALLED_FROM);
    }

    /** The flow that a search has ended on. */
    CavityFlow describe(Search search, Flow flow) {
        Mesh mesh = flow.mesh();
        Pockets pockets = new Pockets(flow, search.speed());
        CavityFlow described =
                mesh.spans.isEmpty() ? withoutLines(pockets, search.sigma()) : withLines(search, flow, pockets);
        if (hasBareSuction(flow, search.speed())) {
            described = described.withNote(BARE);
        }
        boolean joining = mesh.trails
                && mesh.spans.stream()
                        .anyMatch(span -> !span.line().trails && mesh.frame.length(span.line()) > JOINING);
        return joining ? described.withNote(JOINS) : described;
    }

    /** Just past inception. A cavity that trips the layer can lower the suction so far that the mesh finds none. */
    private CavityFlow withoutLines(Pockets pockets, double sigma) {
        WettedFlow wetted = wetted().orElseThrow(() -> new ArithmeticException("the boundary layer did not converge"));
        Inception onset = wetted.inception();
        if (sigma >= onset.sigma()) {
            return withoutCavity(sigma);
        }
        if (!pockets.all().isEmpty()) {
            return plain(wetted, pockets.all(), pockets.extent(), sigma);
        }
        return plain(
                wetted,
                List.of(Pocket.unresolved(onset.side(), onset.x(), onset.x(), onset.x() + SPECK, SPECK)),
                new Extent(onset.side() == Side.BACK ? SPECK : 0, onset.side() == Side.FACE ? SPECK : 0, 0, 0),
                sigma);
    }

    private CavityFlow withLines(Search search, Flow flow, Pockets pockets) {
        Mesh mesh = flow.mesh();
        Loads loads = Forces.of(flow, search.speed());
        double loss = mesh.spans.stream()
                .mapToDouble(span -> Closure.loss(flow, span))
                .sum();
        Optional<Waves> waves = CavityWaves.of(inviscid, flow);
        double error = inviscid.loads().cd() - drag(Waves.of(inviscid));
        double drag = mesh.trails
                ? Math.max(0, loads.cd() - drag(waves))
                : Math.clamp(loads.cd() - drag(waves) - error, LEAST_DRAG * loss, MOST_DRAG * loss);
        Optional<Layers> layers = Optional.empty();
        List<Note> notes = new ArrayList<>();
        if (search.coupling instanceof LayerCoupling coupling) {
            Optional<Solution> coupled = mesh.trails ? Optional.empty() : coupling.solution();
            Layers found = coupled.orElseGet(() -> coupling.marched(flow)).layers();
            drag = coupled.isPresent()
                    ? found.wakeDrag() + (1 - coupling.carried()) * loss
                    : drag + found.frictionDrag();
            boolean whole = mesh.trails || coupling.carried() == 1;
            drag = Math.max(raised(drag, found.frictionDrag(), mesh.trails, whole, notes), leastDrag(loads));
            layers = Optional.of(
                    coupled.isPresent() ? found : new Layers(found.back(), found.face(), List.of(), found.alpha(), 0));
            if (!whole) {
                notes.add(isStalledWetted() ? CavityFlow.STALLED : UNCOUPLED);
            } else if (coupled.isPresent() && isSeparated(found)) {
                notes.add(CavityFlow.STALLED);
            }
        } else if (isBlunt() && !mesh.trails) {
            notes.add(NO_BASE_DRAG);
        }
        if (isBlunt() && mesh.trails && isWetted(search.sigma())) {
            notes.add(BASE_FIRST);
        }
        double[] pressures = Forces.pressures(flow, search.speed());
        return new CavityFlow(
                mesh.trails ? CavityRegime.SUPER : CavityRegime.PARTIAL,
                new Loads(loads.cl(), drag + drag(waves), loads.cm(), loads.minimumCp()),
                pockets.extent(),
                pockets.all(),
                nodes.sample(mesh, node -> pressures[node]),
                nodes.sample(mesh, node -> Math.max(0, flow.offsets()[node])),
                layers.map(Layers::frictionDrag).orElse(0.0),
                drag(waves),
                layers,
                waves,
                List.copyOf(notes));
    }

    /** No pressure can pull the section forward by more than the range of Cp times its frontal area. */
    private double leastDrag(Loads loads) {
        double frontal = nodes.wall.gap() / 2;
        for (int i = 1; i < nodes.panelling.nodeCount(); i++) {
            frontal += Math.abs(nodes.panelling.y(i) - nodes.panelling.y(i - 1)) / 2;
        }
        return (loads.cl() * Math.sin(setting.alpha()) - (1 - loads.minimumCp()) * frontal) / Math.cos(setting.alpha());
    }

    /**
     * A drag without the credit for what the cavity saves, since its frothy surface has a friction of its own. A cavity truly lowers
     * only the pressure drag of a stall, and that of a blunt base or a bubble at the nose which a supercavity covers.
     *
     * @param whole whether the layer holds all the loss
     */
    private double raised(double drag, double friction, boolean trails, boolean whole, List<Note> notes) {
        if (viscous().isEmpty()) {
            return drag;
        }
        ViscousFlow wetted = viscous().get();
        double floor = wetted.stalled() && whole || trails && (isBlunt() || wetted.hasNoseBubble())
                ? Math.min(wetted.cd(), drag + wetted.frictionDrag() - friction)
                : wetted.cd();
        if (floor > drag + wetted.frictionDrag()) {
            notes.add(Note.info("the drag is held at the wetted flow's, and may be too high"));
        }
        return Math.max(drag, floor);
    }
}
