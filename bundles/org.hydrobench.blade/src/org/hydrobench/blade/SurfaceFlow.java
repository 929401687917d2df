package org.hydrobench.blade;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The flow on one blade or one half wing at one instant. The arrays have a value for each panel of the {@link Surface},
 * and must not be changed. Cp is on the reference speed, includes ∂φ/∂t and leaves out the hydrostatic pressure.
 *
 * @param wettedCp what Cp would be without cavities
 * @param cavityThickness in metres
 * @param equalEdgePressure false if the pressure Kutta condition did not converge, and Morino's was used
 * @param cavityIterations the iterations that the search for the factors k took
 */
public record SurfaceFlow(
        double[] cp,
        double[] wettedCp,
        double[] cavityThickness,
        List<Strip> strips,
        boolean equalEdgePressure,
        int cavityIterations) {

    /** Keeps its own copy of the list. */
    public SurfaceFlow {
        strips = List.copyOf(strips);
    }

    /** The area under cavities that close, measured along the chords, in m². */
    public double cavityArea() {
        return strips.stream().mapToDouble(Strip::cavityArea).sum();
    }

    /** The volume of the cavities that close, in m³. */
    public double cavityVolume() {
        return strips.stream().mapToDouble(Strip::cavityVolume).sum();
    }

    /**
     * The panel of a strip at which the wetted flow parts between back and face. On a swept edge the pressure there is only a
     * local maximum, and that further aft may be higher.
     *
     * @param panels those round a strip
     */
    public int parting(int strip, int panels) {
        int first = strip * panels;
        List<Integer> front = IntStream.range(first + panels / 4, first + 3 * panels / 4)
                .boxed()
                .toList();
        return front.stream()
                .filter(i -> wettedCp[i] > Math.max(0, Math.max(wettedCp[i - 1], wettedCp[i + 1])))
                .min(Comparator.comparingDouble(i -> Math.abs(i - first - (panels - 1) / 2.0)))
                .orElseGet(() -> Collections.max(front, Comparator.comparingDouble(i -> wettedCp[i])));
    }
}
