package org.hydrobench.foil.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hydrobench.analysis.quantity.Cavities;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.quantity.Foils;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.analysis.result.Status;
import org.hydrobench.foil.CavitatingFlow;
import org.hydrobench.foil.Loads;
import org.hydrobench.foil.SectionCavity;
import org.hydrobench.foil.Side;
import org.hydrobench.foil.cavity.CavityFlow;
import org.hydrobench.foil.cavity.CavityRegime;
import org.hydrobench.foil.cavity.Extent;
import org.hydrobench.foil.viscous.Layers;

/** The columns of the tables of foil cases, and how a case fills them. Their ids are relied on by scripts. */
final class FoilColumns {
    static final Column PANELS = Flow.PANELS.asInput();
    static final Column VOLUME = Cavities.CAVITY_SECTION_AREA.releasedAs("cavity_volume");

    private static final Status STALLED = new Status("stalled");

    private final FoilSweep sweep;
    private final boolean withPanels;
    private final boolean withRegime;

    FoilColumns(FoilSweep sweep, boolean withPanels) {
        this.sweep = sweep;
        this.withPanels = withPanels;
        withRegime = sweep.hasStreamlines();
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The columns that say which case a row is, but for its cavitation number. */
    List<Column> attitude() {
        List<Column> columns = new ArrayList<>(List.of(Foils.SECTION));
        addIf(withPanels, columns, PANELS);
        addIf(!sweep.immersion().depths().isEmpty(), columns, Flow.DEPTH);
        addIf(sweep.isViscous(), columns, Flow.REYNOLDS);
        columns.add(Flow.ALPHA);
        return columns;
    }

    List<Column> inputs() {
        List<Column> columns = attitude();
        addIf(sweep.condition().isPresent(), columns, Flow.SPEED);
        addIf(sweep.immersion().freeSurface(), columns, Flow.FROUDE);
        columns.add(Flow.SIGMA);
        addIf(sweep.isCavitating(), columns, Cavities.CAVITY_MODEL);
        return columns;
    }

    List<Column> all() {
        List<Column> columns = inputs();
        columns.addAll(List.of(Flow.CL, Flow.CD, Flow.CM, Flow.CP_MIN, Cavities.CAVITY_LENGTH, VOLUME));
        addIf(sweep.immersion().freeSurface(), columns, Flow.CD_WAVE, Flow.WAVE_AMPLITUDE);
        addIf(
                sweep.isCavitating(),
                columns,
                Cavities.CAVITY_THICKNESS,
                Cavities.CAVITY_FACTOR,
                Cavities.PLATEAU_CP,
                Cavities.CAVITY_SIDE,
                Cavities.BACK_LENGTH,
                Cavities.FACE_LENGTH,
                Cavities.SIGMA_INCEPTION);
        addIf(withRegime, columns, Cavities.CAVITY_REGIME, Cavities.STROUHAL);
        addIf(withRegime && sweep.condition().isPresent(), columns, Cavities.SHEDDING_FREQUENCY);
        addIf(
                sweep.isViscous(),
                columns,
                Flow.CD_FRICTION,
                Flow.CD_PRESSURE,
                Foils.TRANSITION_BACK,
                Foils.TRANSITION_FACE,
                Foils.SEPARATION_BACK,
                Foils.SEPARATION_FACE,
                Foils.RESIDUAL);
        addIf(sweep.condition().isPresent(), columns, Foils.LIFT_PER_SPAN, Foils.DRAG_PER_SPAN);
        return columns;
    }

    private static void addIf(boolean wanted, List<Column> columns, Column... more) {
        if (wanted) {
            columns.addAll(List.of(more));
        }
    }

    /** Those that follow from a speed. The sweep fills in the others. */
    static void setInputs(FoilCase flow, Row row) {
        flow.reynolds().ifPresent(reynolds -> row.set(Flow.REYNOLDS, reynolds));
        flow.sigma().ifPresent(sigma -> row.set(Flow.SIGMA, sigma));
        flow.surface().ifPresent(surface -> row.set(Flow.FROUDE, surface.froude()));
    }

    /** Gives a row the status, notes and residual of an outcome. */
    static void judge(FlowOutcome outcome, Row row) {
        switch (outcome) {
            case FlowOutcome.Unsolved unsolved -> {
                row.status(unsolved.status(), unsolved.reason());
                unsolved.residual().ifPresent(residual -> row.set(Foils.RESIDUAL, residual));
            }
            case FlowOutcome.Streamlined streamlined ->
                streamlined.dry().ifPresentOrElse(dry -> judge(dry, row), () -> {
                    row.notes(streamlined.notes());
                    if (streamlined.flow().stalled()) {
                        row.status(STALLED, CavityFlow.STALLED.text());
                    }
                });
            case FlowOutcome.Solved solved -> {
                row.notes(solved.allNotes());
                solved.viscous().ifPresent(flow -> {
                    row.set(Foils.RESIDUAL, flow.residual());
                    if (flow.stalled()) {
                        row.status(STALLED, flow.notes().getFirst().text());
                    }
                });
            }
        }
    }

    void setOutputs(FoilCase flow, FlowOutcome outcome, Row row) {
        judge(outcome, row);
        SectionWaves.judge(flow, outcome, row);
        switch (outcome) {
            case FlowOutcome.Unsolved unsolved ->
                unsolved.wetted()
                        .ifPresent(wetted -> row.set(
                                Cavities.SIGMA_INCEPTION, wetted.inception().sigma()));
            case FlowOutcome.Solved solved -> setValues(flow, solved, row);
            case FlowOutcome.Streamlined streamlined -> setValues(flow, streamlined, row);
        }
    }

    private void setValues(FoilCase flow, FlowOutcome.Solved solved, Row row) {
        Loads loads = solved.loads();
        row.set(Flow.CL, loads.cl())
                .set(Flow.CD, solved.cd())
                .set(Flow.CM, loads.cm())
                .set(Flow.CP_MIN, loads.minimumCp());
        row.set(Cavities.CAVITY_LENGTH, 0).set(VOLUME, 0);
        solved.cavitating()
                .ifPresent(cavitating -> setCavities(
                        cavitating,
                        row.set(
                                Cavities.SIGMA_INCEPTION,
                                solved.wetted().inception().sigma())));
        solved.viscous().ifPresent(viscous -> setLayer(viscous.layers(), viscous.frictionDrag(), viscous.cd(), row));
        setForces(flow, loads.cl(), solved.cd(), row);
        SectionWaves.fill(solved, row);
    }

    private void setValues(FoilCase flow, FlowOutcome.Streamlined streamlined, Row row) {
        CavityFlow cavities = streamlined.flow();
        setExtent(cavities.extent(), row);
        row.set(Cavities.CAVITY_REGIME, word(cavities.regime()));
        streamlined.inception().ifPresent(sigma -> row.set(Cavities.SIGMA_INCEPTION, sigma));
        if (streamlined.dry().isPresent()) {
            setValues(flow, streamlined.dry().get(), row);
            return;
        }
        Loads loads = cavities.loads();
        row.set(Flow.CL, loads.cl())
                .set(Flow.CD, loads.cd())
                .set(Flow.CM, loads.cm())
                .set(Flow.CP_MIN, loads.minimumCp());
        row.set(Cavities.PLATEAU_CP, -flow.sigma().orElseThrow());
        cavities.strouhal().ifPresent(strouhal -> {
            row.set(Cavities.STROUHAL, strouhal);
            flow.speed()
                    .ifPresent(speed -> row.set(
                            Cavities.SHEDDING_FREQUENCY,
                            strouhal * speed / flow.specimen().section().getChord()));
        });
        cavities.layers()
                .ifPresent(layers -> setLayer(
                        layers,
                        cavities.frictionDrag(),
                        loads.cd() - cavities.waveDrag(),
                        row.set(Foils.RESIDUAL, layers.residual())));
        cavities.waves()
                .ifPresent(waves -> row.set(Flow.CD_WAVE, cavities.waveDrag())
                        .set(Flow.WAVE_AMPLITUDE, waves.amplitudeFor(cavities.waveDrag())));
        setForces(flow, loads.cl(), loads.cd(), row);
    }

    private void setForces(FoilCase flow, double cl, double cd, Row row) {
        flow.speed().ifPresent(speed -> {
            double force = sweep.condition().orElseThrow().water().dynamicPressure(speed)
                    * flow.specimen().section().getChord();
            row.set(Foils.LIFT_PER_SPAN, force * cl).set(Foils.DRAG_PER_SPAN, force * cd);
        });
    }

    private void setCavities(CavitatingFlow flow, Row row) {
        double thickness = 0;
        for (SectionCavity cavity : flow.cavities()) {
            thickness = Math.max(thickness, cavity.cavity().maxThickness());
        }
        setExtent(new Extent(flow.length(Side.BACK), flow.length(Side.FACE), thickness, flow.volume()), row);
        if (withRegime) {
            row.set(Cavities.CAVITY_REGIME, word(flow.cavities().isEmpty() ? CavityRegime.NONE : CavityRegime.PARTIAL));
        }
        flow.longest().ifPresent(longest -> {
            row.set(Cavities.PLATEAU_CP, flow.plateauCp(longest));
            longest.cavity().factor().ifPresent(k -> row.set(Cavities.CAVITY_FACTOR, k));
        });
    }

    private static void setExtent(Extent extent, Row row) {
        row.set(Cavities.CAVITY_LENGTH, extent.length())
                .set(VOLUME, extent.volume())
                .set(Cavities.CAVITY_THICKNESS, extent.thickness());
        row.set(Cavities.BACK_LENGTH, extent.back()).set(Cavities.FACE_LENGTH, extent.face());
        if (extent.back() > 0) {
            row.set(Cavities.CAVITY_SIDE, extent.face() > 0 ? "both" : "back");
        } else {
            row.set(Cavities.CAVITY_SIDE, extent.face() > 0 ? "face" : "none");
        }
    }

    private static void setLayer(Layers flow, double friction, double drag, Row row) {
        row.set(Flow.CD_FRICTION, friction).set(Flow.CD_PRESSURE, drag - friction);
        row.set(Foils.TRANSITION_BACK, flow.layer(Side.BACK).transition())
                .set(Foils.TRANSITION_FACE, flow.layer(Side.FACE).transition());
        flow.layer(Side.BACK).separation().ifPresent(x -> row.set(Foils.SEPARATION_BACK, x));
        flow.layer(Side.FACE).separation().ifPresent(x -> row.set(Foils.SEPARATION_FACE, x));
    }
}
