package org.hydrobench.blade.internal.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hydrobench.blade.Strip;
import org.hydrobench.blade.StripCavity;
import org.hydrobench.blade.StripState;
import org.hydrobench.blade.Stripwise;
import org.hydrobench.blade.SurfaceFlow;
import org.hydrobench.blade.internal.mesh.Body;
import org.hydrobench.blade.internal.solver.Solution;
import org.hydrobench.foil.Side;

/** A flow whose strips agree with their sections. The arrays are those of the stations. */
final class CoupledFlow implements StripFlow {
    /** In chords. A shorter cavity is what is left of one that has collapsed, or of a neighbour's. */
    private static final double SHORTEST_CAVITY = 1e-3;

    /** In chords. A cavity of this length has taken over the nose. */
    private static final double FULL_CAVITY = 0.1;

    private final StripSections sections;
    private final Stations stations;
    private final Body body;
    private final Solution solution;
    private final Attitude[] turns;
    private final Attitude[] attitudes;
    private final StripSection.Answer[] answers;
    private final double[] pressures;
    private final double[] falseDrags;
    private final double mismatch;

    CoupledFlow(
            StripSections sections,
            Solution solution,
            Attitude[] turns,
            Attitude[] attitudes,
            StripSection.Answer[] answers,
            double[] pressures,
            double mismatch) {
        this.sections = sections;
        this.solution = solution;
        this.turns = turns;
        this.attitudes = attitudes;
        this.answers = answers;
        this.pressures = pressures;
        this.mismatch = mismatch;
        stations = sections.stations();
        body = stations.body();
        falseDrags = new double[turns.length];
        for (int station = 0; station < turns.length; station++) {
            // A section's drag holds the suction that it has truly lost. Where it is not known, the panels' own loss
            // stays.
            double known = sections.model().layer().isPresent()
                    ? 1
                    : Math.min(1, answers[station].cavity().cover() / FULL_CAVITY);
            falseDrags[station] =
                    known * sections.get(station).plane().falseDrag(attitudes[station].plus(1, turns[station]));
        }
    }

    @Override
    public Solution solution() {
        return solution;
    }

    @Override
    public StripFlow withoutSheets() {
        return solution.flow() == solution.wetted()
                ? this
                : new CoupledFlow(sections, solution.withoutSheets(), turns, attitudes, answers, pressures, mismatch);
    }

    /** A turned flow is a wall turned the other way, so each panel's force is turned back. */
    @Override
    public Solution.Load pressure(int strip) {
        Attitude turn = stations.onStrip(strip, turns);
        Solution.Load load = drag(strip, station -> -falseDrags[station]);
        for (int i = 0; i < body.stripLength(); i++) {
            int panel = body.firstPanel(strip) + i;
            Vector3D force = body.normal(panel).scalarMultiply(-solution.flow().cp()[panel] * body.area(panel));
            load = load.plus(
                    body.point(panel), stations.turn(force, panel, -turn.angleAt(stations.chordFractions()[i])));
        }
        return load;
    }

    @Override
    public Solution.Load friction(int strip) {
        if (sections.model().layer().isPresent()) {
            return drag(strip, station -> answers[station].layerDrag());
        }
        return solution.frictionLoad(strip, sections.model().plate());
    }

    @Override
    public Solution.Load cavityDrag(int strip) {
        return drag(strip, station -> answers[station].cavityDrag());
    }

    private Solution.Load drag(int strip, IntToDoubleFunction coefficient) {
        Body.Station place = body.station(strip);
        double size = stations.onStrip(strip, coefficient) * Math.pow(speed(strip), 2) * place.chord() * place.width();
        return Solution.Load.NONE.plus(
                stations.centre(strip),
                stations.downstream(strip, stations.onStrip(strip, attitudes).alpha())
                        .scalarMultiply(size));
    }

    private double speed(int strip) {
        return Solution.onsetSpeed(body, solution.wetted(), strip)
                * stations.onStrip(strip, station -> sections.get(station).gain());
    }

    private CavityState cavity(int strip) {
        int nearest = stations.nearest(strip);
        CavityState cavity = answers[nearest].cavity();
        for (int station = 0; station < answers.length; station++) {
            if (station != nearest && stations.weight(station, strip) > 0) {
                cavity = cavity.towards(answers[station].cavity(), stations.weight(station, strip));
            }
        }
        return cavity;
    }

    @Override
    public SurfaceFlow surface(double[] wettedCp, ToDoubleFunction<Vector3D> margin) {
        SurfaceFlow plain = solution.surface();

        double[] cp = plain.cp().clone();
        double[] thickness = new double[cp.length];
        List<Strip> strips = new ArrayList<>();
        for (int strip = 0; strip < body.strips(); strip++) {
            Strip own = plain.strips().get(strip);
            CavityState cavity = cavity(strip);
            paint(strip, cavity, margin, cp, thickness);
            double lowest = Arrays.stream(wettedCp, body.firstPanel(strip), body.firstPanel(strip + 1))
                    .min()
                    .orElseThrow();
            strips.add(
                    new Strip(own.position(), own.width(), own.chord(), own.circulation(), lowest, cavities(cavity)));
        }
        return new SurfaceFlow(cp, wettedCp, thickness, strips, plain.equalEdgePressure(), 0);
    }

    /**
     * The turned flow has the strip's lift and moment, but not its cavity. So the pressure is made the vapour's under the
     * cavity and no lower elsewhere; as a cavity nears the trailing edge, the other side keeps its distance from it.
     */
    private void paint(
            int strip, CavityState cavity, ToDoubleFunction<Vector3D> margin, double[] cp, double[] thickness) {
        double[] turned = solution.flow().cp();
        double added = stations.onStrip(strip, station -> pressures[station]);
        int count = body.stripLength();
        for (int i = 0; i < count; i++) {
            int panel = body.firstPanel(strip) + i;
            int opposite = body.lastPanel(strip) - i;
            double vapour = -margin.applyAsDouble(body.point(panel));
            boolean back = 2 * i >= count;
            if (covers(cavity.extent(back ? Side.BACK : Side.FACE), i)) {
                cp[panel] = vapour;
                thickness[panel] = Math.max(cavity.thickness(i), Float.MIN_NORMAL)
                        * body.station(strip).chord();
            } else {
                boolean behindCavity = covers(cavity.extent(back ? Side.FACE : Side.BACK), i);
                double shift = behindCavity ? Math.pow(cavity.cover(), 2) * (vapour - turned[opposite] - added) : 0;
                double stagnation = Math.max(solution.flow().onset()[panel].getNormSq(), turned[panel]) + added;
                cp[panel] = Math.max(vapour, Math.min(turned[panel] + added + shift, stagnation));
            }
        }
    }

    private boolean covers(CavityState.Extent extent, int panel) {
        double along = stations.chordFractions()[panel] - extent.detachment();
        return extent.length() > SHORTEST_CAVITY && along >= 0 && along < extent.length();
    }

    private List<StripCavity> cavities(CavityState cavity) {
        List<StripCavity> cavities = new ArrayList<>();
        int half = body.stripLength() / 2;
        for (Side side : Side.values()) {
            CavityState.Extent extent = cavity.extent(side);
            if (extent.length() > SHORTEST_CAVITY) {
                int first = side == Side.BACK ? half : 0;
                double thickest = IntStream.range(first, first + half)
                        .mapToDouble(cavity::thickness)
                        .max()
                        .orElseThrow();
                cavities.add(new StripCavity.Closed(
                        side,
                        extent.detachment(),
                        extent.detachment() + extent.length(),
                        thickest,
                        extent.area(),
                        Double.NaN,
                        0,
                        true));
            }
        }
        return cavities;
    }

    @Override
    public <F> Stripwise<F> with(F flow) {
        return new Stripwise<>(
                flow, IntStream.range(0, body.strips()).mapToObj(this::state).toList(), mismatch);
    }

    /** A section that a cavity mostly covers has no layer left to stall. */
    private StripState state(int strip) {
        StripSection.Answer nearest = answers[stations.nearest(strip)];
        StripState.Layer layer = nearest.cavity().cover() > 0.5
                ? StripState.Layer.ATTACHED
                : nearest.layer().layer();
        return new StripState(
                Math.toDegrees(stations.onStrip(strip, attitudes).alpha()),
                speed(strip),
                stations.onStrip(strip, station -> answers[station].layerDrag() + answers[station].cavityDrag()),
                stations.onStrip(strip, station -> answers[station].layer().backTransition()),
                stations.onStrip(strip, station -> answers[station].layer().faceTransition()),
                nearest.cavity().isMostlyEstimated() ? StripState.Layer.ESTIMATED : layer);
    }
}
