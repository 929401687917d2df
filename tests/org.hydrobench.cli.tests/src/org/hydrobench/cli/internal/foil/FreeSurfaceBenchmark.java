package org.hydrobench.cli.internal.foil;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hydrobench.testing.Command;
import org.hydrobench.testing.Measure;
import org.junit.jupiter.api.Test;

/** Sections, wings and struts at a free surface from the command line, start included. */
class FreeSurfaceBenchmark {

    @Test
    void aSweepOfASectionAndAPointOfAWing() {
        Measure.of("Free surface")
                .atMost(
                        "`foil` at 50 depths by 20 speeds, start included",
                        seconds(
                                1000,
                                "foil naca0012 --alpha 5 --chord 0.2 --free-surface --depth 0.1:0.59:0.01 --speed 0.5:10:0.5"),
                        10,
                        "s")
                .atMost(
                        "`wing` half a chord deep, with its boundary layer, start included",
                        seconds(
                                1,
                                "wing naca0012 --alpha 4 --aspect-ratio 8 --dihedral -10 --free-surface --depth 0.5 --speed 8"),
                        5,
                        "s")
                .atMost(
                        "`wing` as a strut through the surface, likewise",
                        seconds(1, "wing naca0009 --alpha 10 --piercing --span 0.28 --chord 0.28 --speed 4"),
                        5,
                        "s");
    }

    private static double seconds(int rows, String line) {
        Command run = Command.hydrobench((line + " --format csv").split(" "));
        assertEquals(0, run.exitCode(), run.err());
        assertEquals(rows + 1, run.out().lines().count(), run.err());
        return run.seconds();
    }
}
