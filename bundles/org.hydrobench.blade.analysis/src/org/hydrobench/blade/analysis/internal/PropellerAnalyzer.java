package org.hydrobench.blade.analysis.internal;

import static org.hydrobench.model.ModelPackage.Literals.PROPELLER_ANALYSIS__METHOD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hydrobench.analysis.RunContext;
import org.hydrobench.analysis.predict.PropellerPredictor;
import org.hydrobench.analysis.quantity.Blades;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Status;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.sweep.Cases;
import org.hydrobench.analysis.sweep.Curves;
import org.hydrobench.blade.BladeFlow;
import org.hydrobench.blade.CavityRequest;
import org.hydrobench.blade.Hub;
import org.hydrobench.blade.PropellerSolver;
import org.hydrobench.blade.Resolution;
import org.hydrobench.blade.Resources;
import org.hydrobench.blade.Revolution;
import org.hydrobench.blade.Stripwise;
import org.hydrobench.blade.Surface;
import org.hydrobench.blade.SurfaceFlow;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Note;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.Remedy;
import org.hydrobench.model.Propeller;
import org.hydrobench.model.PropellerAnalysis;
import org.hydrobench.model.PropellerMethod;
import org.hydrobench.model.check.Problem;

/** A propeller over advance ratios and cavitation numbers: steady where the inflow allows it, or else turning. */
public final class PropellerAnalyzer extends PanelAnalyzer<PropellerAnalysis> {
    private static final String TABLE_ID = "propeller";
    private static final String TABLE_TITLE = "Propeller";

    /** What a case keeps for its description. */
    private record Solved<F>(Stripwise<F> sections, List<PulseReport.Entry> pulses) {}

    public PropellerAnalyzer() {
        super("Propeller performance");
    }

    @Override
    public boolean isFast(PropellerAnalysis analysis) {
        return analysis.getMethod() == PropellerMethod.REGRESSION;
    }

    @Override
    public List<Problem> check(PropellerAnalysis analysis) {
        boolean needsPanels = analysis.getSigma() != null
                || analysis.getWake() != null
                || analysis.getInclination() != 0
                || analysis.isUnsteady()
                || analysis.isInviscid()
                || !analysis.getHullPoints().isEmpty();
        return analysis.getMethod() == PropellerMethod.REGRESSION && needsPanels
                ? List.of(
                        Problem.invalid(
                                analysis,
                                PROPELLER_ANALYSIS__METHOD,
                                "must be the panel method for cavities, a wake, an inclined shaft, steps in time, inviscid flow or pulses"))
                : Settings.check(analysis);
    }

    @Override
    public Result run(PropellerAnalysis analysis, RunContext context) {
        if (analysis.getMethod() == PropellerMethod.REGRESSION) {
            return byRegression(analysis.getPropeller(), new PropellerRun(analysis, context));
        }
        Resources resources = Settings.resources(context);
        var run = new PropellerRun(analysis, context);
        return run.isUnsteady() ? turning(analysis, run, resources) : steady(analysis, run, resources);
    }

    private static Result byRegression(Propeller propeller, PropellerRun run) {
        PropellerPredictor.Curve curve = run.regression()
                .orElseThrow(() -> new InputException("only a screw of the B series has a regression")
                        .mendedBy(Remedy.of("PropellerAnalysis.method").to("panels")));
        var cases = new Cases(run.advance());
        List<Column> columns =
                List.of(Blades.ADVANCE_RATIO, Blades.KT, Blades.KQ, Blades.EFFICIENCY, Flow.THRUST, Flow.TORQUE);
        Table table = cases.inTurn(TABLE_ID, TABLE_TITLE, columns, (each, row) -> {
            double advance = each.get(run.advance());
            if (advance > curve.zeroThrustAdvance()) {
                row.status(
                        Status.INVALID,
                        "The regression ends with the thrust, at J = " + Numbers.format(curve.zeroThrustAdvance(), 3)
                                + ".");
                return;
            }
            run.fillLoads(row, advance, curve.kt(advance), curve.kq(advance));
            row.notes(curve.notes(advance));
        });
        Result.Builder result = Result.builder().table(table).method(curve);
        if (propeller.getHubRatio() != null) {
            result.note(Note.warning("The regression is that of the series' own hub, so the hub ratio is ignored.")
                    .mendedBy(Remedy.of("PropellerAnalysis.method").to("panels")));
        }
        OpenWaterDiagram.headlines(result, table);
        if (cases.size() > 1) {
            result.figure(OpenWaterDiagram.plot(
                    "Open-water diagram", new Curves(cases, table, run.advance(), result::note), List.of()));
        }
        return result.build();
    }

    /** The wetted flow at each J. The last is kept, since all its cavitation numbers follow one another. */
    private static DoubleFunction<PropellerSolver.Loading> loadings(PropellerSolver solver, PropellerRun run) {
        Map<Double, PropellerSolver.Loading> last = new HashMap<>();
        return advance -> {
            last.keySet().retainAll(Set.of(advance));
            return last.computeIfAbsent(
                    advance,
                    key -> solver.at(run.inflow(advance), run.friction().model(), run.isAligned()));
        };
    }

    private static Result steady(PropellerAnalysis analysis, PropellerRun run, Resources resources) {
        var cases = new BladeSweep<Solved<BladeFlow>>(run.advance(), run.sigma());
        double setUp = cases.shareOfSetUp();
        Hub hub = Propellers.hub(analysis.getPropeller());
        Surface surface = Surface.of(run.geometry(), hub, Settings.resolution(analysis));
        PulseReport pulses = run.pulses(surface);
        var loadings = loadings(
                new PropellerSolver(run.geometry(), hub, Settings.resolution(analysis), resources.part(0, setUp)), run);
        List<Column> outputs = new ArrayList<>(run.outputs());
        outputs.addAll(run.furtherOutputs());
        Table table = cases.run(
                TABLE_ID, TABLE_TITLE, outputs, resources.monitor().part(setUp, 1), (advance, sigma, row, monitor) -> {
                    PropellerSolver.Loading loading = loadings.apply(advance);
                    Stripwise<BladeFlow> solved = run.cavities()
                            .solve(
                                    sigma,
                                    loading::steady,
                                    each -> List.of(each.flow().surface()));
                    boolean sound = run.fill(row, advance, List.of(solved.flow()), solved);
                    if (sound && sigma.isPresent()) {
                        run.fillTipVortex(
                                row,
                                advance,
                                List.of(loading.steady(CavityRequest.WETTED).flow()));
                    }
                    return new Solved<>(
                            solved,
                            sound
                                    ? pulses.fill(
                                            row, List.of(solved.flow().surface()), run.axialAdvance(advance), monitor)
                                    : List.of());
                });
        Result.Builder result = Result.builder();
        run.summarise(result, cases, table);
        cases.draw(
                result,
                Picture.ofPropeller(surface, run.geometry()),
                analysis.getId(),
                table,
                solved -> solved.sections.flow().surface());
        cases.report(
                result,
                table,
                (target, solved) -> pulses.describe(
                        run.describe(target, solved.sections.flow(), solved.sections.strips(), surface),
                        solved.pulses));
        return Settings.finish(result, surface, run.friction(), run.cavities());
    }

    private static Result turning(PropellerAnalysis analysis, PropellerRun run, Resources resources) {
        var cases = new BladeSweep<Solved<Revolution>>(run.advance(), run.sigma());
        Resolution resolution = Settings.resolution(analysis);
        PropellerSolver.requireMemory(run.geometry(), resolution, analysis.getSteps());
        double setUp = 1.0 / (1 + 2 * cases.count());
        Hub hub = Propellers.hub(analysis.getPropeller());
        Surface surface = Surface.of(run.geometry(), hub, resolution);
        PulseReport pulses = run.pulses(surface);
        var solver = new PropellerSolver(run.geometry(), hub, resolution, resources.part(0, setUp / 2));
        var unsteady = solver.unsteady(analysis.getSteps(), resources.part(setUp / 2, setUp));
        var loadings = loadings(solver, run);
        List<Column> outputs = new ArrayList<>(run.outputs());
        outputs.addAll(RevolutionReport.SUMMARY);
        outputs.addAll(run.furtherOutputs());
        Table table = cases.run(
                TABLE_ID, TABLE_TITLE, outputs, resources.monitor().part(setUp, 1), (advance, sigma, row, monitor) -> {
                    PropellerSolver.Loading loading = loadings.apply(advance);
                    Stripwise<Revolution> solved = run.cavities()
                            .solve(
                                    sigma,
                                    request -> unsteady.run(
                                            loading, analysis.getRate(), analysis.getRevolutions(), request, monitor),
                                    PropellerAnalyzer::surfaces);
                    if (!run.fill(row, advance, solved.flow().steps(), solved)) {
                        return new Solved<>(solved, List.of());
                    }
                    RevolutionReport.summarise(row, solved.flow(), analysis.getSteps());
                    return new Solved<>(solved, pulses.fill(row, surfaces(solved), run.axialAdvance(advance), monitor));
                });
        Result.Builder result = Result.builder();
        run.summarise(result, cases, table);
        var report = new RevolutionReport(analysis, run, surface);
        cases.report(result, table, (target, solved) -> {
            report.describe(target, solved.sections.flow());
            pulses.describe(target, solved.pulses);
        });
        return Settings.finish(result, surface, run.friction(), run.cavities());
    }

    private static List<SurfaceFlow> surfaces(Stripwise<Revolution> solved) {
        return solved.flow().steps().stream().map(BladeFlow::surface).toList();
    }
}
