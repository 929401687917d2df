package org.hydrobench.blade.analysis.internal;

import static org.hydrobench.model.ModelPackage.Literals.BLADE_ANALYSIS__CHORDWISE;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.eclipse.emf.ecore.EAttribute;
import org.hydrobench.analysis.RunContext;
import org.hydrobench.analysis.condition.Condition;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.sweep.SweepAxis;
import org.hydrobench.blade.Resolution;
import org.hydrobench.blade.Resources;
import org.hydrobench.blade.Surface;
import org.hydrobench.blas.OpenBlas;
import org.hydrobench.core.Note;
import org.hydrobench.core.Numbers;
import org.hydrobench.model.Analysis;
import org.hydrobench.model.BladeAnalysis;
import org.hydrobench.model.PropellerAnalysis;
import org.hydrobench.model.WingFlowAnalysis;
import org.hydrobench.model.check.Problem;
import org.hydrobench.model.meta.Elements;

/** What every analysis of a wing or a propeller takes from its element in the same way. */
final class Settings {

    static final Resolution WING_MESH = new Resolution(80, 20);
    static final Resolution PROPELLER_MESH = new Resolution(60, 30);

    static final Column PANELS = Flow.PANELS.labelled("Panels solved for");

    private Settings() {}

    /** Starts loading OpenBLAS, so call it before the geometry is read. */
    static Resources resources(RunContext context) {
        return new Resources(OpenBlas.solver(context.workers()), context.workers(), context.monitor());
    }

    static Resolution resolution(BladeAnalysis analysis) {
        Resolution usual = analysis instanceof PropellerAnalysis ? PROPELLER_MESH : WING_MESH;
        return new Resolution(
                Optional.ofNullable(analysis.getChordwise()).orElse(usual.chordwise()),
                Optional.ofNullable(analysis.getSpanwise()).orElse(usual.spanwise()));
    }

    static List<Problem> check(BladeAnalysis analysis) {
        return checkPanels(analysis, BLADE_ANALYSIS__CHORDWISE);
    }

    /** Back and face share the panels round a section. */
    static List<Problem> checkPanels(Analysis analysis, EAttribute chordwise) {
        return analysis.eGet(chordwise) instanceof Integer panels && panels % 2 != 0
                ? List.of(Problem.invalid(analysis, chordwise, "must be even, but is " + panels))
                : List.of();
    }

    /** Completes a result with the size of the mesh and the models that were used. */
    static Result finish(Result.Builder result, Surface surface, StripFriction friction, CavityChoice cavities) {
        result.headline(PANELS.id(), PANELS.label(), surface.panels(), "");
        friction.describe(result);
        cavities.describe(result);
        OpenBlas.whyUnavailable()
                .ifPresent(reason ->
                        result.note(Note.info("Solved in pure Java, which is slower than OpenBLAS: " + reason)));
        return result.build();
    }

    /** Whether σ is given, or follows from a shared condition. A wing's needs a speed or a Reynolds number. */
    static boolean isCavitating(BladeAnalysis analysis) {
        return analysis.getSigma() != null
                || Elements.condition(analysis).isPresent()
                        && (!(analysis instanceof WingFlowAnalysis wing)
                                || wing.getReynolds() != null
                                || Condition.speeds(wing).isPresent());
    }

    /** The analysis's own cavitation numbers, or else that of its shared condition at a reference speed. */
    static SweepAxis<Double> sigma(
            BladeAnalysis analysis, Condition condition, DoubleSupplier speed, RunContext context) {
        if (analysis.getSigma() != null || !isCavitating(analysis)) {
            return SweepAxis.of(Flow.SIGMA, analysis.getSigma());
        }
        context.note(condition.pressureNote("a depth of " + Numbers.format(condition.depth()) + " m"));
        return SweepAxis.of(Flow.SIGMA, condition.sigma(speed.getAsDouble()));
    }
}
