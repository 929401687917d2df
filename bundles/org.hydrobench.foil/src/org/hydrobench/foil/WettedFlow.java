package org.hydrobench.foil;

import java.util.Arrays;
import java.util.List;
import org.hydrobench.cavitation.CavityModel;
import org.hydrobench.cavitation.CavityProblem;
import org.hydrobench.cavitation.CavitySolution;
import org.hydrobench.cavitation.ClosedCavity;
import org.hydrobench.cavitation.Streamline;
import org.hydrobench.core.Note;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.Require;
import org.hydrobench.foil.internal.panel.PanelFlow;
import org.hydrobench.foil.internal.panel.PanelSystem;

/** The flow round a section at one angle, without cavities. Safe for several threads. */
public final class WettedFlow extends PanelFlow {

    /** A peak this near to a sharp nose, in chords, is the corner's. */
    private static final double AT_CORNER = 0.005;

    /** A nose of a smaller radius, in chords, is a corner that a drawing or an export has blunted. */
    private static final double LEAST_RADIUS = 1.5e-4;

    /** A peak this near to the nose whose neighbours have lost this share of its suction is mostly over 5 % off. */
    private static final double NOSE_REGION = 0.1;

    private static final double STEEPEST_DROP = 0.4;

    private static final Note UNRESOLVED_PEAK = Note.warning("the suction peak at the nose is narrower than the panels:"
                    + " the lowest Cp and the σ of inception need more of them")
            .mendedBy(Remedy.of("panels"));

    private final double alpha;
    private final double[] vorticity;
    private final double[] heads;
    /** The node of the lowest pressure. */
    private final int fastest;

    private final Loads loads;
    private final SurfaceLine back;
    private final SurfaceLine face;

    WettedFlow(PanelSystem system, double alpha, double[] vorticity) {
        super(system);
        this.alpha = alpha;
        this.vorticity = vorticity;
        loads = Loads.of(system.panelling(), vorticity, alpha);
        heads = new double[vorticity.length];
        Arrays.setAll(
                heads,
                i -> system.head(system.panelling().x(i), system.panelling().y(i)));
        fastest = lowestPressure();
        double stagnation = SurfaceLine.stagnation(system.panelling(), vorticity);
        back = new SurfaceLine(system.panelling(), vorticity, heads, stagnation, Side.BACK);
        face = new SurfaceLine(system.panelling(), vorticity, heads, stagnation, Side.FACE);
    }

    /** The same section and angle with other speeds at the nodes, such as those outside a boundary layer. */
    public WettedFlow withVorticity(double[] speeds) {
        return new WettedFlow(systemOf(this), alpha, speeds.clone());
    }

    public Panelling panelling() {
        return systemOf(this).panelling();
    }

    public double alpha() {
        return alpha;
    }

    /** The speed at each node, positive clockwise: positive on the back and negative on the face. */
    public double[] vorticity() {
        return vorticity.clone();
    }

    public Loads loads() {
        return loads;
    }

    /** The flow from the stagnation point to the trailing edge. */
    public Streamline streamline(Side side) {
        return line(side).streamline();
    }

    /** The distance along the panelling of an arc of a side's streamline. */
    public double position(Side side, double arc) {
        return line(side).position(arc);
    }

    /** Where the pressure is lowest, and so where and at what cavitation number vapour first appears. */
    public Inception inception() {
        return new Inception(
                -pressure(fastest),
                vorticity[fastest] > 0 ? Side.BACK : Side.FACE,
                panelling().xAt(peak(fastest)));
    }

    /** Whether the lowest pressure is that of the flow round a sharp nose, which potential flow does not bound. */
    private boolean hasUnboundedPeak() {
        Panelling nodes = panelling();
        return nodes.shape().noseRadius() < LEAST_RADIUS
                && (Math.abs(fastest - nodes.nose()) <= 1
                        || Math.abs(nodes.arc(fastest) - nodes.arc(nodes.nose())) < AT_CORNER);
    }

    private boolean hasUnresolvedPeak() {
        Panelling nodes = panelling();
        if (fastest == 0 || fastest == vorticity.length - 1 || nodes.x(fastest) - nodes.x(nodes.nose()) > NOSE_REGION) {
            return false;
        }
        double top = Math.pow(vorticity[fastest], 2);
        double beside = (Math.pow(vorticity[fastest - 1], 2) + Math.pow(vorticity[fastest + 1], 2)) / 2;
        return top - beside > STEEPEST_DROP * (top - 1);
    }

    /** What casts doubt on this flow's values; mostly nothing. */
    public List<Note> notes() {
        if (hasUnboundedPeak()) {
            return List.of(Inception.UNBOUNDED_PEAK);
        }
        return hasUnresolvedPeak() ? List.of(UNRESOLVED_PEAK) : List.of();
    }

    /** Cp at a node, with the weight of the water if there is a free surface. */
    private double pressure(int node) {
        return 1 - vorticity[node] * vorticity[node] + heads[node];
    }

    private int lowestPressure() {
        int lowest = 0;
        for (int i = 1; i < vorticity.length; i++) {
            lowest = pressure(i) < pressure(lowest) ? i : lowest;
        }
        return lowest;
    }

    /** The top of the parabola through the speeds round the fastest node, so that it does not jump from node to node. */
    private double peak(int node) {
        Panelling nodes = panelling();
        if (node == 0 || node == vorticity.length - 1) {
            return nodes.arc(node);
        }
        double rise = (levelSpeed(node) - levelSpeed(node - 1)) / (nodes.arc(node) - nodes.arc(node - 1));
        double fall = (levelSpeed(node) - levelSpeed(node + 1)) / (nodes.arc(node + 1) - nodes.arc(node));
        return (nodes.arc(node - 1)
                        + nodes.arc(node)
                        + (nodes.arc(node + 1) - nodes.arc(node - 1)) * rise / (rise + fall))
                / 2;
    }

    /** The speed that would give a node's pressure at the level of the mid-chord. */
    private double levelSpeed(int node) {
        return Math.sqrt(Math.max(0, vorticity[node] * vorticity[node] - heads[node]));
    }

    /** The flow with the cavities that a model gives at a cavitation number. */
    public Cavitation cavitate(CavityModel model, double sigma) {
        return cavitate(model, sigma, new double[vorticity.length]);
    }

    /**
     * The same with a boundary layer that is held under the cavities.
     *
     * @param layerChange what holding the layer adds to the vorticity at the nodes
     */
    public Cavitation cavitate(CavityModel model, double sigma, double[] layerChange) {
        Problem problem = new Problem(Require.nonNegative("the cavitation number", sigma), layerChange);
        return switch (model.solve(problem)) {
            case CavitySolution.Partial partial -> CavitatingFlow.of(this, sigma, partial, layerChange);
            case CavitySolution.Supercavitating open ->
                new Cavitation.Supercavitating(line(open.cavity().streamline()).side());
            case CavitySolution.Unsolved unsolved -> new Cavitation.Unsolved(unsolved.reason());
        };
    }

    private SurfaceLine line(Side side) {
        return side == Side.BACK ? back : face;
    }

    SurfaceLine line(Streamline streamline) {
        if (streamline != back.streamline() && streamline != face.streamline()) {
            throw new IllegalArgumentException("the streamline is not one of this flow's");
        }
        return streamline == back.streamline() ? back : face;
    }

    /** The vorticity with sources on the panels and a change at the nodes. */
    double[] disturbedBy(double[] sources, double[] change) {
        double[] sum = systemOf(this).responseTo(sources);
        Arrays.setAll(sum, i -> sum[i] + vorticity[i] + change[i]);
        return sum;
    }

    private final class Problem implements CavityProblem {
        private final double sigma;
        private final double[] layerChange;

        Problem(double sigma, double[] layerChange) {
            this.sigma = sigma;
            this.layerChange = layerChange;
        }

        @Override
        public double sigma() {
            return sigma;
        }

        @Override
        public List<Streamline> streamlines() {
            return List.of(back.streamline(), face.streamline());
        }

        @Override
        public double leadingEdge(Streamline streamline) {
            return line(streamline).leadingEdge();
        }

        @Override
        public SpeedChange responseTo(ClosedCavity cavity) {
            return along(systemOf(WettedFlow.this)
                    .responseTo(line(cavity.streamline()).sources(cavity)));
        }

        @Override
        public SpeedChange background() {
            return along(layerChange);
        }

        @Override
        public double head(Streamline streamline, double arc) {
            return panelling().interpolate(heads, line(streamline).position(arc));
        }

        private SpeedChange along(double[] change) {
            return (streamline, arc) -> line(streamline).speedAt(change, arc);
        }
    }
}
