package org.hydrobench.blade.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hydrobench.analysis.plot.Axis;
import org.hydrobench.analysis.plot.Plot;
import org.hydrobench.analysis.quantity.Blades;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.analysis.sweep.Cases;
import org.hydrobench.analysis.sweep.Curves;
import org.hydrobench.blade.BladeFlow;
import org.hydrobench.blade.Resolution;
import org.hydrobench.blade.Strip;
import org.hydrobench.foil.Side;

/** The cavitation numbers at which a propeller begins to cavitate, from its wetted flow. */
final class InceptionDiagram {
    static final List<Column> COLUMNS = List.of(Blades.SIGMA_BACK, Blades.SIGMA_FACE, Blades.SIGMA_TIP_VORTEX);

    /** The strip whose load stands for the tip vortex's strength, as r / R. */
    private static final double TIP_LOAD_AT = 0.9;

    private static final double REYNOLDS_POWER = 0.4;

    private final Span span;
    private final int round;
    private final double factor;
    private final double reynoldsPerMetre;
    private final double headPerMetre;

    /** @param headPerMetre the hydrostatic part of Cp a metre of depth; 0 if the blade is taken at the depth of the shaft */
    InceptionDiagram(Span span, Resolution mesh, double factor, double reynoldsPerMetre, double headPerMetre) {
        this.span = span;
        round = mesh.chordwise();
        this.factor = factor;
        this.reynoldsPerMetre = reynoldsPerMetre;
        this.headPerMetre = headPerMetre;
    }

    /** Enters the highest of each side over the blade's positions. */
    void fillSides(Row row, List<BladeFlow> positions) {
        row.set(Blades.SIGMA_BACK, highest(positions, flow -> onSide(flow, Side.BACK)))
                .set(Blades.SIGMA_FACE, highest(positions, flow -> onSide(flow, Side.FACE)));
    }

    /** The same for the tip vortex, whose law needs the circulation of wetted flows. */
    void fillTipVortex(Row row, double axialAdvance, List<BladeFlow> positions) {
        row.set(Blades.SIGMA_TIP_VORTEX, highest(positions, flow -> ofTipVortex(flow, axialAdvance)));
    }

    private static double highest(List<BladeFlow> positions, ToDoubleFunction<BladeFlow> sigma) {
        return Math.max(0, positions.stream().mapToDouble(sigma).max().orElseThrow());
    }

    /** The sides part at the stagnation point, so that the flow round the nose belongs to the side that it goes to. */
    private double onSide(BladeFlow flow, Side side) {
        List<Strip> strips = flow.surface().strips();
        double[] cp = flow.surface().wettedCp();
        double sigma = 0;
        for (int strip = 0; strip < strips.size() && span.isAwayFromTip(strips.get(strip)); strip++) {
            int first = strip * round;
            int parting = flow.surface().parting(strip, round);
            double lowest = (side == Side.BACK
                            ? Arrays.stream(cp, parting, first + round)
                            : Arrays.stream(cp, first, parting + 1))
                    .min()
                    .orElseThrow();
            sigma = Math.max(sigma, head(flow, strips.get(strip).position()) - lowest);
        }
        return sigma;
    }

    /** McCormick's scaling, in the form that Arndt and Maines gave it for elliptic foils (second-hand): σ = K cl² Re^0.4. */
    private double ofTipVortex(BladeFlow flow, double axialAdvance) {
        Strip strip = flow.surface().strips().get(span.nearest(flow.surface(), TIP_LOAD_AT));
        double speed = Math.hypot(axialAdvance, Math.PI * span.fraction(strip));
        double liftTimesSpeed = 2 * strip.circulation() / strip.chord();
        return factor
                        * liftTimesSpeed
                        * liftTimesSpeed
                        * Math.pow(reynoldsPerMetre * speed * strip.chord(), REYNOLDS_POWER)
                + head(flow, span.length());
    }

    private double head(BladeFlow flow, double radius) {
        return headPerMetre * radius * Math.cos(Math.toRadians(flow.angle()));
    }

    static Plot plot(Curves curves) {
        Cases.Case origin = curves.origins().getFirst();
        return Plot.of(
                "inception",
                "Inception diagram",
                curves.axis(),
                Axis.linear("σ at inception", ""),
                List.of(
                        curves.series(origin, "Back", Blades.ADVANCE_RATIO, Blades.SIGMA_BACK),
                        curves.series(origin, "Face", Blades.ADVANCE_RATIO, Blades.SIGMA_FACE),
                        curves.series(
                                origin, "Tip vortex (empirical)", Blades.ADVANCE_RATIO, Blades.SIGMA_TIP_VORTEX)));
    }
}
