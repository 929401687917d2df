package org.hydrobench.blade.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydrobench.analysis.quantity.Blades;
import org.hydrobench.analysis.quantity.Cavities;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.blade.BladeFlow;
import org.hydrobench.blade.Harmonic;
import org.hydrobench.blade.Revolution;
import org.hydrobench.blade.Surface;
import org.hydrobench.blade.SurfaceFlow;
import org.hydrobench.core.Note;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.Remedy;
import org.hydrobench.model.PropellerAnalysis;

/** One revolution of a propeller: the loads and the cavity against the blade's angle, and their harmonics. */
final class RevolutionReport {

    /** What a turning propeller adds to the main table. */
    static final List<Column> SUMMARY =
            List.of(Blades.KT_BLADE_RATE, Blades.KQ_BLADE_RATE, Blades.KFY, Blades.KFZ, Blades.PERIODIC_CHANGE);

    private static final int FEWEST_STEPS_A_BLADE = 10;
    /** Below this amplitude of KT at blade rate, the inflow is as good as uniform. */
    private static final double NO_AMPLITUDE = 1e-4;

    /** The last revolution is several times closer to the periodic flow than it is to the one before. */
    private static final double LARGEST_CHANGE = 0.05;

    private static final int BLADE_RATE_MULTIPLES = 3;
    private static final int MOST_FRAMES = 120;

    private final PropellerRun run;
    private final Surface surface;
    private final String id;
    private final boolean cavitating;
    private final boolean withCuts;

    RevolutionReport(PropellerAnalysis analysis, PropellerRun run, Surface surface) {
        this.run = run;
        this.surface = surface;
        id = analysis.getId();
        cavitating = Settings.isCavitating(analysis);
        withCuts = analysis.getCuts() != null;
    }

    private static double atBladeRate(Revolution revolution, ToDoubleFunction<BladeFlow> load) {
        return Harmonic.of(revolution.ofShaft(load), revolution.blades()).amplitude();
    }

    static void summarise(Row row, Revolution revolution, int stepsAsked) {
        int steps = revolution.steps().size();
        double thrust = atBladeRate(revolution, BladeFlow::thrust);
        if (2 * revolution.blades() < steps) {
            row.set(Blades.KT_BLADE_RATE, thrust).set(Blades.KQ_BLADE_RATE, atBladeRate(revolution, BladeFlow::torque));
        }
        row.set(
                        Blades.KFY,
                        Harmonic.of(revolution.ofShaft(BladeFlow::sideForce), 0).amplitude())
                .set(
                        Blades.KFZ,
                        Harmonic.of(revolution.ofShaft(BladeFlow::verticalForce), 0)
                                .amplitude())
                .set(Blades.PERIODIC_CHANGE, revolution.change());
        if (revolution.change() > LARGEST_CHANGE) {
            row.note(Note.warning("The last two revolutions still differ by "
                    + Numbers.format(100 * revolution.change(), 2) + " % in thrust: run more revolutions."));
        }
        if (steps < FEWEST_STEPS_A_BLADE * revolution.blades() && thrust > NO_AMPLITUDE) {
            row.note(Note.warning("With fewer than " + FEWEST_STEPS_A_BLADE
                            + " steps for each blade, the loads at blade rate may be over a tenth too high.")
                    .mendedBy(Remedy.of("PropellerAnalysis.steps")));
        }
        if (steps != stepsAsked) {
            row.note(Note.info("A revolution has " + steps + " steps, a multiple of the number of blades."));
        }
    }

    void describe(Result.Builder result, Revolution revolution) {
        List<Reports.Signal> loads = List.of(
                new Reports.Signal(Blades.KT_BLADE, revolution.ofBlade(BladeFlow::thrust)),
                new Reports.Signal(Blades.KQ_BLADE, revolution.ofBlade(BladeFlow::torque)),
                new Reports.Signal(Blades.KT, revolution.ofShaft(BladeFlow::thrust)),
                new Reports.Signal(Blades.KQ, revolution.ofShaft(BladeFlow::torque)),
                new Reports.Signal(Blades.KFY, revolution.ofShaft(BladeFlow::sideForce)),
                new Reports.Signal(Blades.KFZ, revolution.ofShaft(BladeFlow::verticalForce)));
        Table history = history(revolution, loads);
        result.table(history.withDetail((step, monitor) -> {
            BladeFlow flow = revolution.steps().get(step);
            return run.describe(Result.builder().title(label(flow)), flow, List.of(), surface)
                    .build();
        }));
        Picture.ofPropeller(surface, run.geometry()).addTo(result, id, moments(revolution));
        result.figure(Reports.plot("Thrust of one blade", history, Blades.BLADE_ANGLE, Blades.KT_BLADE));
        result.figure(Reports.plot("Thrust of the shaft", history, Blades.BLADE_ANGLE, Blades.KT));
        List<Reports.Signal> signals = new ArrayList<>(loads);
        if (cavitating) {
            result.figure(Reports.plot("Cavity area on one blade", history, Blades.BLADE_ANGLE, Cavities.CAVITY_AREA));
            result.figure(
                    Reports.plot("Cavity volume on one blade", history, Blades.BLADE_ANGLE, Cavities.CAVITY_VOLUME));
            result.figure(CavityPattern.byAngle(run.span(), revolution.steps()))
                    .table(CavityPattern.table(run.span(), revolution.steps()));
            signals.add(new Reports.Signal(Cavities.CAVITY_VOLUME, history.numbers(Cavities.CAVITY_VOLUME.id())));
        }
        if (history.failures() == 0) {
            result.table(Reports.harmonics(signals, BLADE_RATE_MULTIPLES * revolution.blades()));
        }
        if (withCuts) {
            run.describe(result, revolution.steps().getFirst(), List.of(), surface);
        }
    }

    /** The notes on single strips stand once, in the main table; here a step has only its count of failed strips. */
    private Table history(Revolution revolution, List<Reports.Signal> loads) {
        List<Column> columns = new ArrayList<>(List.of(Blades.BLADE_ANGLE));
        loads.forEach(load -> columns.add(load.column()));
        if (cavitating) {
            columns.addAll(CavityColumns.ALL);
        }
        return Table.of(
                "revolution", "Last revolution", columns, revolution.steps().size(), (step, row) -> {
                    List<SurfaceFlow> flow =
                            List.of(revolution.steps().get(step).surface());
                    row.set(Blades.BLADE_ANGLE, revolution.steps().get(step).angle());
                    var verdict = CavityVerdict.of(flow, run.span());
                    if (!verdict.status().isOk()) {
                        row.status(verdict.status(), verdict.reason());
                        return;
                    }
                    loads.forEach(load -> row.set(load.column(), load.samples()[step]));
                    if (cavitating) {
                        CavityColumns.fill(row, flow, 1);
                    }
                });
    }

    private static List<Picture.Moment> moments(Revolution revolution) {
        List<BladeFlow> steps = revolution.steps();
        int apart = steps.size() / revolution.blades();
        int stride = Math.ceilDiv(steps.size(), MOST_FRAMES);
        return IntStream.iterate(0, step -> step < steps.size(), step -> step + stride)
                .mapToObj(step -> new Picture.Moment(
                        label(steps.get(step)),
                        steps.get(step).angle(),
                        blade ->
                                steps.get((step + blade * apart) % steps.size()).surface()))
                .toList();
    }

    private static String label(BladeFlow flow) {
        return "Blade angle " + Numbers.format(flow.angle(), 4) + "°";
    }
}
