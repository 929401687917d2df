package org.hydrobench.blade.design;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hydrobench.blade.Strip;
import org.hydrobench.blade.SurfaceFlow;

/**
 * What the panel method finds on one strip.
 *
 * @param radius r / R
 * @param circulation Γ / (n D²)
 * @param entry the angle by which the flow misses shock-free entry, in radians; positive if it loads the nose
 * @param inception minus the lowest Cp, on n D
 * @param suction the same behind the nose, where it hardly depends on the entry
 * @param onBack whether the lowest pressure lies on the back's side of the stagnation point
 */
public record RadialFlow(
        double radius, double circulation, double entry, double inception, double suction, boolean onBack) {
    /** Between these x/c the a = 0.8 mean line has a uniform load, and the nose's rounding has little effect. */
    private static final double FIRST = 0.012;

    private static final double LAST = 0.45;

    /** A peak ahead of this x/c is the nose's. */
    private static final double NOSE = 0.2;

    /** @param fractions the x/c of each panel round a strip */
    static List<RadialFlow> of(SurfaceFlow flow, double[] fractions, BladeLayout layout, Duty duty) {
        return IntStream.range(0, flow.strips().size())
                .mapToObj(index -> {
                    Strip strip = flow.strips().get(index);
                    double radius = 2 * strip.position() / layout.diameter();
                    return new RadialFlow(
                            radius,
                            strip.circulation() / layout.diameter(),
                            entry(flow.wettedCp(), index * fractions.length, fractions, duty.speed(radius)),
                            -strip.lowestWettedCp(),
                            -IntStream.range(0, fractions.length)
                                    .filter(i -> fractions[i] > NOSE)
                                    .mapToDouble(i -> flow.wettedCp()[index * fractions.length + i])
                                    .min()
                                    .orElseThrow(),
                            peaksOnBack(flow, index, fractions.length));
                })
                .toList();
    }

    private static boolean peaksOnBack(SurfaceFlow flow, int strip, int panels) {
        return IntStream.range(strip * panels, (strip + 1) * panels)
                        .boxed()
                        .min(Comparator.comparingDouble(panel -> flow.wettedCp()[panel]))
                        .orElseThrow()
                > flow.parting(strip, panels);
    }

    /** An angle α beyond the ideal one adds ±α √((1 - x) / x) to the speeds of back and face, over their mean. */
    private static double entry(double[] cp, int first, double[] fractions, double speed) {
        var fit = new SimpleRegression();
        for (int face = 0; face < fractions.length / 2; face++) {
            double x = fractions[face];
            if (x >= FIRST && x <= LAST) {
                double onFace = Math.sqrt(Math.max(0, speed * speed - cp[first + face]));
                double onBack = Math.sqrt(Math.max(0, speed * speed - cp[first + fractions.length - 1 - face]));
                fit.addData(Math.sqrt((1 - x) / x), (onBack - onFace) / (onBack + onFace));
            }
        }
        return fit.getSlope();
    }
}
