package org.hydrobench.foil.analysis.internal;

import java.util.List;
import java.util.Optional;
import org.hydrobench.analysis.condition.FreeSurface;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.core.Note;
import org.hydrobench.foil.CavitatingFlow;
import org.hydrobench.foil.Side;
import org.hydrobench.foil.Waves;
import org.hydrobench.foil.viscous.LayerStation;
import org.hydrobench.foil.viscous.ViscousFlow;

/** The waves of a solved case, which its cavities and its boundary layer make too. All is empty without a free surface. */
final class SectionWaves {
    private SectionWaves() {}

    static Optional<Waves> of(FlowOutcome.Solved solved) {
        if (!Waves.isUnderSurface(solved.wetted())) {
            return Optional.empty();
        }
        double[] sources = solved.cavitating()
                .map(CavitatingFlow::sources)
                .orElseGet(() -> new double[solved.wetted().panelling().nodeCount() - 1]);
        return Waves.of(solved.wetted(), solved.vorticity(), sources)
                .map(waves ->
                        solved.viscous().map(layer -> withLayer(waves, layer)).orElse(waves));
    }

    /** The growth of the mass defect u δ* is a source, on both sides and in the wake. */
    private static Waves withLayer(Waves waves, ViscousFlow flow) {
        Waves sum = withDefect(waves, flow.wake(), defect(flow.wake().getFirst()));
        for (Side side : Side.values()) {
            sum = withDefect(sum, flow.layer(side).stations(), 0);
        }
        return sum;
    }

    private static Waves withDefect(Waves waves, List<LayerStation> line, double atStart) {
        double[] x = new double[line.size()];
        double[] y = new double[line.size()];
        double[] flux = new double[line.size()];
        for (int i = 0; i < flux.length; i++) {
            LayerStation from = line.get(Math.max(0, i - 1));
            LayerStation to = line.get(i);
            x[i] = (from.x() + to.x()) / 2;
            y[i] = (from.y() + to.y()) / 2;
            flux[i] = defect(to) - (i == 0 ? atStart : defect(from));
        }
        return waves.withSources(x, y, flux);
    }

    private static double defect(LayerStation station) {
        return station.speed() * station.displacementThickness();
    }

    /** The wave drag that a case's other drag leaves out. What a cavity adds to it is in the cavity's pressure drag. */
    static double addedDrag(FlowOutcome.Solved solved) {
        Optional<Waves> wetted = Waves.of(solved.wetted());
        if (wetted.isEmpty() || solved.viscous().isEmpty()) {
            return wetted.map(Waves::drag).orElse(0.0);
        }
        double ofCavities = solved.cavitating()
                .flatMap(flow -> Waves.of(solved.wetted(), flow.vorticity(), flow.sources()))
                .map(waves -> waves.drag() - wetted.get().drag())
                .orElse(0.0);
        return of(solved).orElseThrow().drag() - ofCavities;
    }

    static List<Note> notes(FlowOutcome.Solved solved) {
        return of(solved).map(Waves::notes).orElse(List.of());
    }

    static void fill(FlowOutcome.Solved solved, Row row) {
        of(solved).ifPresent(waves -> row.set(Flow.CD_WAVE, waves.drag()).set(Flow.WAVE_AMPLITUDE, waves.amplitude()));
    }

    /** Marks a case that the linear surface cannot describe. Its wetted flow decides, since the cavities come from that. */
    static void judge(FoilCase flow, FlowOutcome outcome, Row row) {
        Optional<Waves> waves = outcome.known().flatMap(Waves::of);
        if (waves.filter(found -> Waves.isFarBeyondBreaking(found.steepness())).isPresent()) {
            row.status(FreeSurface.BREAKING, FreeSurface.NO_PREDICTION);
        } else if (waves.isPresent()
                && flow.sigma().isPresent()
                && flow.speed().isPresent()
                && flow.sigma().getAsDouble()
                        < outcome.known().orElseThrow().inception().sigma()) {
            FreeSurface.boiling(
                            flow.sigma().getAsDouble(),
                            waves.get().surface().depth()
                                    * flow.specimen().section().getChord(),
                            flow.speed().getAsDouble())
                    .ifPresent(row::note);
        }
    }
}
