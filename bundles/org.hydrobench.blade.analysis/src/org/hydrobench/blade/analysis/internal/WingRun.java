package org.hydrobench.blade.analysis.internal;

import static org.hydrobench.model.ModelPackage.Literals.WING_FLOW_ANALYSIS__REYNOLDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hydrobench.analysis.RunContext;
import org.hydrobench.analysis.condition.Condition;
import org.hydrobench.analysis.condition.FreeSurface;
import org.hydrobench.analysis.quantity.Blades;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.analysis.sweep.SweepAxis;
import org.hydrobench.blade.MountedWing;
import org.hydrobench.blade.Stripwise;
import org.hydrobench.blade.Surface;
import org.hydrobench.blade.WingFlow;
import org.hydrobench.blade.WingGeometry;
import org.hydrobench.blade.WingSolver;
import org.hydrobench.core.Note;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.Sweep;
import org.hydrobench.core.water.Water;
import org.hydrobench.model.WingAnalysis;
import org.hydrobench.model.WingFlowAnalysis;
import org.hydrobench.model.check.Problem;
import org.hydrobench.model.meta.Property;

/** A wing made ready to solve, with what steady and unsteady results share. It holds no matrix, so a result may keep it. */
final class WingRun {
    /** In degrees. Beyond it, three times the strips change the lift by more than about 2 %. */
    private static final double STEEP_DIHEDRAL = 30;

    /** Below this aspect ratio, and beyond this many degrees for each unit of it, a tip's vortex adds over a tenth to the lift. */
    private static final double STUBBY = 2;

    private static final double EDGE_VORTEX_ANGLE = 5;

    private static final Column SECTION_LIFT = Blades.SECTION_CL.releasedAs("cl");
    private static final Column LOAD = Blades.WING_CIRCULATION.releasedAs("circulation");

    /** Sections stall at about this lift coefficient, and potential flow knows nothing of it. */
    private static final double STALL_LIFT = 1.5;

    /** Below this lift, the ratio of its square to the induced drag is rounding. */
    private static final double NO_LIFT = 1e-6;

    private final WingGeometry geometry;
    private final SweepAxis<Double> sigma;
    private final int halves;
    private final boolean piercing;
    private final StripFriction friction;
    private final MountedWing mounted;
    private final Surface surface;
    private final Span span;
    private final StripReport strips;
    private final CavityChoice cavities;

    WingRun(WingFlowAnalysis analysis, RunContext context) {
        geometry = Wings.geometry(analysis.getWing(), context);
        halves = Wings.halves(analysis.getWing());
        piercing = analysis.getWing().isPiercing();
        Condition condition = Condition.of(analysis, context);
        Water water = condition.water();
        Optional<Double> speed = condition
                .speeds()
                .map(Sweep::min)
                .or(() -> Optional.ofNullable(analysis.getReynolds())
                        .map(re -> re * water.kinematicViscosity() / geometry.meanChord()));
        if (SurfaceWingCheck.isWanted(analysis)) {
            sigma = SweepAxis.of(Flow.SIGMA, analysis.getSigma());
        } else {
            sigma = Settings.sigma(analysis, condition, speed::orElseThrow, context);
            OptionalDouble known = speed.stream().mapToDouble(each -> each).findFirst();
            (analysis instanceof WingAnalysis
                            ? FreeSurface.avoidableWarning(condition.depth(), geometry.meanChord(), known)
                            : FreeSurface.warning(condition.depth(), geometry.meanChord(), known))
                    .ifPresent(context::note);
        }
        friction = speed.map(each -> friction(analysis, each, context))
                .orElseGet(() -> StripFriction.none(analysis.getWing().getCoating()));
        if (Math.abs(analysis.getWing().getDihedral()) > STEEP_DIHEDRAL && !piercing) {
            context.note(Note.warning(
                            "At so much dihedral the flow in the root's kink converges slowly: more strips can raise the lift by a few percent.")
                    .mendedBy(Remedy.of("spanwise")));
        }
        mounted = Wings.mounted(analysis.getWing(), geometry, Settings.resolution(analysis));
        surface = mounted.surface();
        span = Span.of(geometry);
        strips = new StripReport(analysis, span, surface, friction.hasLayer());
        cavities = new CavityChoice(analysis, span);
    }

    /** The friction at a speed in m/s. */
    StripFriction friction(WingFlowAnalysis analysis, double speed, RunContext context) {
        var typical = new StripFriction.Typical(geometry.meanChord(), 1, "on the mean chord");
        return analysis instanceof WingAnalysis steady && steady.isInviscid()
                ? StripFriction.none(analysis.getWing().getCoating())
                : StripFriction.of(analysis, analysis.getWing().getCoating(), speed, typical, context);
    }

    static List<Problem> check(WingFlowAnalysis analysis) {
        List<Problem> ofSurface = SurfaceWingCheck.problems(analysis);
        if (!ofSurface.isEmpty()) {
            return ofSurface;
        }
        return analysis.getSpeed() != null
                        && analysis.getReynolds() != null
                        && new Property(WING_FLOW_ANALYSIS__REYNOLDS).appliesTo(analysis)
                ? List.of(Problem.invalid(
                        analysis, WING_FLOW_ANALYSIS__REYNOLDS, "cannot be given together with the speed"))
                : Settings.check(analysis);
    }

    WingGeometry geometry() {
        return geometry;
    }

    SweepAxis<Double> sigma() {
        return sigma;
    }

    MountedWing mounted() {
        return mounted;
    }

    Surface surface() {
        return surface;
    }

    StripFriction friction() {
        return friction;
    }

    int halves() {
        return halves;
    }

    Picture picture() {
        return Picture.ofWing(surface, halves);
    }

    CavityChoice cavities() {
        return cavities;
    }

    /** The columns that {@link #solve} fills in. */
    static List<Column> outputs() {
        List<Column> outputs = new ArrayList<>(List.of(Flow.CL, Flow.CD));
        outputs.addAll(CavityColumns.ALL);
        outputs.addAll(List.of(
                Flow.CM, Span.CP_MIN, Blades.CD_INDUCED, Blades.CD_CAVITY, Flow.CD_FRICTION, Blades.SPAN_EFFICIENCY));
        return outputs;
    }

    /** Solves one steady case, and fills in its row. */
    Stripwise<WingFlow> solve(WingSolver solver, double alpha, OptionalDouble atSigma, Row row) {
        return solve(solver, friction, alpha, atSigma, row, flow -> {});
    }

    /** The same with the friction of another speed. A flow that has loads is then handed on. */
    Stripwise<WingFlow> solve(
            WingSolver solver,
            StripFriction atSpeed,
            double alpha,
            OptionalDouble atSigma,
            Row row,
            Consumer<WingFlow> withLoads) {
        Stripwise<WingFlow> solved = cavities.solve(
                atSigma,
                request -> solver.steady(alpha, atSpeed.model(), request),
                each -> List.of(each.flow().surface()));
        WingFlow flow = solved.flow();
        if (fill(row, solved)) {
            row.set(Blades.CD_INDUCED, flow.inducedDrag())
                    .set(Blades.CD_CAVITY, flow.cavityDrag())
                    .set(Flow.CD_FRICTION, flow.frictionDrag());
            double lift = liftOfWake(flow);
            if (Math.abs(lift) > NO_LIFT) {
                row.set(Blades.SPAN_EFFICIENCY, lift * lift / (Math.PI * geometry.aspectRatio() * flow.inducedDrag()));
            }
            if (!piercing
                    && geometry.aspectRatio() < STUBBY
                    && Math.abs(alpha) > EDGE_VORTEX_ANGLE * geometry.aspectRatio()) {
                row.note(
                        Note.warning(
                                "On so short a span the vortex along the tip adds lift and drag, which are left out: the true lift may be up to twice as high."));
            }
            withLoads.accept(flow);
        }
        return solved;
    }

    /** The lift that goes with the induced drag: ρ U ∫ Γ dy. */
    double liftOfWake(WingFlow flow) {
        double integral = flow.surface().strips().stream()
                .mapToDouble(strip -> strip.circulation() * strip.width())
                .sum();
        return 2 * integral / (geometry.halfSpan() * geometry.meanChord());
    }

    /** Fills in the loads and the cavity, and says whether the flow is within the model. */
    boolean fill(Row row, Stripwise<WingFlow> solved) {
        WingFlow flow = solved.flow();
        if (!CavityVerdict.of(List.of(flow.surface()), span).admits(row)) {
            return false;
        }
        row.set(Flow.CL, flow.lift())
                .set(Flow.CD, flow.drag())
                .set(Flow.CM, flow.moment())
                .set(Span.CP_MIN, span.lowestCp(List.of(flow.surface())));
        CavityColumns.fill(row, List.of(flow.surface()), halves);
        new SectionVerdict(solved, flow.surface(), span).enter(row, false);
        if (!friction.hasLayer() && Math.abs(flow.lift()) > STALL_LIFT) {
            row.note(Note.warning(
                    "A real wing has probably stalled at this lift; the method takes the flow as attached."));
        }
        return true;
    }

    Result.Builder describe(Result.Builder result, Stripwise<WingFlow> solved) {
        WingFlow flow = solved.flow();
        double[] load = flow.surface().strips().stream()
                .mapToDouble(strip -> 2 * strip.circulation() / geometry.meanChord())
                .toArray();
        return strips.describe(
                result,
                flow.surface(),
                List.of(new StripReport.Loading(LOAD, load), new StripReport.Loading(SECTION_LIFT, flow.sectionLift())),
                solved.strips());
    }
}
