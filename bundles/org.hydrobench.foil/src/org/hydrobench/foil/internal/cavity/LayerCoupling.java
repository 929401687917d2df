package org.hydrobench.foil.internal.cavity;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydrobench.foil.Panelling;
import org.hydrobench.foil.WettedFlow;
import org.hydrobench.foil.internal.viscous.Cover;
import org.hydrobench.foil.internal.viscous.CoveredLayer;
import org.hydrobench.foil.internal.viscous.Solution;

/** Lets the boundary layer and the free streamlines of one search answer each other. */
final class LayerCoupling implements Search.Coupling {

    /** Within this distance of the trailing edge the speeds depend on the mesh, so the panelling's own are used. */
    private static final double EDGE_REGION = 0.04;

    /** The least share of a change of the layer's effect that is taken. */
    private static final double LEAST_SHARE = 0.25;

    /** A layer that cannot carry the loss is tried with this share of it, and then with none. */
    private static final double[] CARRIED = {1, 0.5, 0.2, 0};

    /** A layer that takes more than this share of the lift, and this angle in radians besides, is no real one. */
    private static final double LOST_LIFT = 0.5;

    private static final double LEAST_TURN = 0.03;

    private final double widestTurn;
    private final Nodes nodes;
    private final double[] wetted;
    private final CoveredLayer layer;
    private final Map<FreeLine, Cover> covers = new IdentityHashMap<>();
    private Optional<Background> wettedEffect = Optional.empty();
    private int attempt;
    private double share = 1;
    private double lastTurn;
    private Optional<CoveredLayer.Answer> latest = Optional.empty();

    LayerCoupling(Nodes nodes, WettedFlow inviscid, CoveredLayer layer) {
        this.nodes = nodes;
        this.layer = layer;
        wetted = inviscid.vorticity();
        widestTurn = LEAST_TURN + LOST_LIFT * Math.abs(inviscid.loads().cl()) / (2 * Math.PI);
    }

    /** The effect of the layer that gives the wetted section these speeds, from which a search starts. */
    Background startFrom(double[] speeds) {
        Background effect = background(layer.effectOf(speeds));
        wettedEffect = Optional.of(effect);
        return effect;
    }

    /** A layer that was spared some of the loss may stay on the wall where even the wetted one leaves it. */
    private Background atLeastWetted(Background found) {
        return wettedEffect
                .filter(effect -> attempt > 0 && Math.abs(effect.turn()) > Math.abs(found.turn()))
                .orElse(found);
    }

    private Background background(CoveredLayer.Effect effect) {
        int last = wetted.length - 1;
        double[] positions = new double[last + 1];
        double[] change = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            positions[i] = nodes.positions[last - i];
            change[i] = effect.change()[last - i];
        }
        return new Background(effect.turn(), positions, change);
    }

    @Override
    public double answer(Flow flow, Relaxation relaxation) {
        List<Mesh.Span> spans = flow.mesh().spans;
        if (spans.isEmpty() || flow.mesh().trails || attempt == CARRIED.length) {
            return 0;
        }
        double[] speeds = speeds(flow);
        spans.forEach(span -> covers.put(span.line(), cover(flow, span)));
        Optional<CoveredLayer.Answer> found = Optional.empty();
        while (attempt < CARRIED.length) {
            found = layer.solve(speeds, carried(spans))
                    .filter(answer -> Math.abs(answer.effect().turn()) < widestTurn);
            if (found.isPresent()) {
                break;
            }
            attempt++;
        }
        latest = found;
        Background before = relaxation.background;
        if (found.isEmpty()) {
            relaxation.background = atLeastWetted(before);
            // A background that was replaced asks for another round.
            return relaxation.background == before ? 0 : 1;
        }
        Background next = atLeastWetted(background(found.get().effect()));
        double turn = next.turn() - before.turn();
        // More loss lowers the lift and so the loss. Where that overshoots, the share is the secant's.
        share = turn * lastTurn < 0
                ? Math.max(LEAST_SHARE, share * lastTurn / (lastTurn - turn))
                : Math.min(1, 2 * share);
        lastTurn = turn;
        double change = 0;
        for (Mesh.Span span : spans) {
            FreeLine line = span.line();
            double middle = flow.mesh().position[span.node(span.free() / 2)];
            // By thin-section theory, the change of the cavity's speed.
            double speed = 2 * Math.abs(turn) / Math.sqrt(flow.mesh().frame.length(line) + 4 * nodes.wall.noseRadius())
                    + Math.abs(next.at(middle) - before.at(middle));
            change = Math.max(change, 2 * line.speed * speed / Math.max(0.2, line.speed * line.speed - 1));
        }
        double[] mixed = next.change().clone();
        Arrays.setAll(mixed, i -> share * mixed[i] + (1 - share) * before.at(next.positions()[i]));
        relaxation.background = new Background(before.turn() + share * turn, next.positions(), mixed);
        return change;
    }

    @Override
    public void refresh() {
        attempt = 0;
    }

    private List<Cover> carried(List<Mesh.Span> spans) {
        return spans.stream()
                .map(span -> covers.get(span.line()))
                .map(cover -> cover.carrying(CARRIED[attempt]))
                .toList();
    }

    /** An end stays at its node until it is wrong by more than one, or it could hop to and fro. */
    private Cover cover(Flow flow, Mesh.Span span) {
        Mesh mesh = flow.mesh();
        FreeLine line = span.line();
        int sense = line.sense;
        int edge = sense > 0 ? 0 : wetted.length - 1;
        int first = nodes.before(sense, sense * mesh.position[span.start()]);
        if (line.trails) {
            return new Cover(first == edge ? edge + sense : first, edge, edge, line.speed, 0, 0, Closure.SHAPE);
        }
        int restart = Math.clamp(nodes.before(sense, Closure.restart(mesh, span)) - (long) sense, 2, wetted.length - 3);
        int closure = nodes.before(sense, sense * mesh.position[span.end()]);
        Cover before = covers.get(line);
        if (before != null) {
            first = Math.abs(first - before.first()) > 1 ? first : before.first();
            closure = closure == before.closure() + sense ? before.closure() : closure;
            restart = restart == before.restart() + sense ? before.restart() : restart;
        }
        return new Cover(first, closure, restart, line.speed, Closure.loss(flow, span), line.outflow, Closure.SHAPE);
    }

    /** The flow's vorticity at the panelling's nodes. */
    private double[] speeds(Flow flow) {
        Mesh mesh = flow.mesh();
        double[] speeds = nodes.sample(mesh, node -> flow.vorticity()[node]);
        if (mesh.trails) {
            return speeds;
        }
        double region = EDGE_REGION;
        for (Mesh.Span span : mesh.spans) {
            region = Math.min(region, (nodes.wall.length(span.line().sense) - Math.abs(mesh.position[span.end()])) / 3);
        }
        int last = speeds.length - 1;
        int back = Math.max(1, nodes.before(1, nodes.wall.length(1) - region));
        int face = Math.min(last - 1, nodes.before(-1, nodes.wall.length(-1) - region));
        double onBack = speeds[back] - wetted[back];
        double onFace = speeds[face] - wetted[face];
        Panelling panelling = nodes.panelling;
        for (int i = 0; i < back; i++) {
            speeds[i] = wetted[i]
                    + (onBack - onFace) / 2
                    + (onBack + onFace) / 2 * Math.sqrt(panelling.arc(i) / panelling.arc(back));
        }
        for (int i = last; i > face; i--) {
            double share = (panelling.arc(last) - panelling.arc(i)) / (panelling.arc(last) - panelling.arc(face));
            speeds[i] = wetted[i] + (onFace - onBack) / 2 + (onBack + onFace) / 2 * Math.sqrt(share);
        }
        return speeds;
    }

    /** The layer of the last answer, if that converged. */
    Optional<Solution> solution() {
        return latest.map(CoveredLayer.Answer::solution);
    }

    /** The same, where the one cavity stands for a bubble of water. */
    Optional<Solution> bubble() {
        return latest.map(layer::asBubble);
    }

    /** The share of the closures' loss that the layer holds. */
    double carried() {
        return attempt < CARRIED.length ? CARRIED[attempt] : 0;
    }

    /** The layer in the flow's speeds, with no effect on them. */
    Solution marched(Flow flow) {
        return layer.march(
                speeds(flow),
                flow.mesh().spans.stream()
                        .map(span -> cover(flow, span))
                        .map(cover -> cover.carrying(0))
                        .toList());
    }
}
