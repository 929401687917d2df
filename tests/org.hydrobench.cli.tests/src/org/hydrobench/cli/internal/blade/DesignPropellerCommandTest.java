package org.hydrobench.cli.internal.blade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hydrobench.cli.internal.Invocation;
import org.hydrobench.testing.Evidence;
import org.hydrobench.testing.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Designed propellers, analysed afresh from their files. */
class DesignPropellerCommandTest {
    private static final String COARSE = " --chordwise 24 --spanwise 10";
    private static final String MESH = Survey.of(" --chordwise 28 --spanwise 14", "");
    private static final String FINER = Survey.of(" --chordwise 40 --spanwise 20", " --chordwise 90 --spanwise 45");

    @TempDir
    Path folder;

    private static Invocation run(String line, Object... more) {
        return Invocation.of(line.replaceFirst(" ", " --format csv "), more).assertExit(0);
    }

    /** @param pitch about that of the B screw which has the thrust */
    private record Job(int blades, int area, double advance, double thrust, double pitch) {}

    @Test
    void itGivesItsThrustAndIsAsEfficientAsTheBScrew() {
        Job usual = new Job(4, 55, 0.7, 18_000, 1);
        double worstThrust = 0;
        double leastGain = Double.MAX_VALUE;
        for (Job job : Survey.of(
                List.of(usual),
                List.of(
                        usual,
                        new Job(3, 50, 0.5, 14_000, 0.75),
                        new Job(5, 75, 1, 20_000, 1.3),
                        new Job(4, 70, 0.4, 28_000, 0.95)))) {
            Path file = folder.resolve("blade.csv");
            Invocation design = run(
                    "design-propeller --diameter 1 --rate 10 --depth 10 --speed " + 10 * job.advance + " --thrust "
                            + job.thrust + " --blades " + job.blades + " --area-ratio " + job.area / 100.0 + MESH
                            + " --blade",
                    file);
            String analysis = "propeller --rate 10 --advance " + job.advance;
            Invocation afresh = run(analysis + MESH, file);
            assertEquals(design.number(0, "kt"), afresh.number(0, "kt"), 1e-9);
            assertEquals(design.number(0, "efficiency"), afresh.number(0, "efficiency"), 1e-9);
            assertEquals(job.area / 100.0, design.number(0, "area_ratio"), 1e-4);
            assertEquals(job.thrust, afresh.number(0, "thrust"), 0.003 * job.thrust); // The iteration's tolerance.
            worstThrust =
                    Math.max(worstThrust, Math.abs(run(analysis + FINER, file).number(0, "thrust") / job.thrust - 1));
            leastGain = Math.min(leastGain, afresh.number(0, "efficiency") - seriesEfficiency(job, analysis + MESH));
        }
        Evidence.regression("Designed propellers, analysed afresh from their files")
                .guided("the default hub and rake, which are those of the B series")
                .atMost("largest error of the thrust, on a mesh half as fine again", 100 * worstThrust, 2, "%")
                .atLeast(
                        "least efficiency over that of the B screw of the same thrust, rate and area",
                        100 * leastGain,
                        0,
                        "points");
    }

    /** Between the two pitches on either side of that which gives the thrust. */
    private static double seriesEfficiency(Job job, String analysis) {
        String screw = analysis + " b" + job.blades + "-" + job.area + " --diameter 1 --pitch-ratio ";
        Invocation first = run(screw + job.pitch);
        double pitch = job.pitch + (job.thrust - first.number(0, "thrust")) / 45_000;
        Invocation second = run(screw + pitch);
        double share =
                (job.thrust - first.number(0, "thrust")) / (second.number(0, "thrust") - first.number(0, "thrust"));
        assertEquals(1, share, 0.3);
        return (1 - share) * first.number(0, "efficiency") + share * second.number(0, "efficiency");
    }

    @Test
    void lightlyLoadedItHasBetzsLoadingAndShockFreeEntry() {
        Invocation strips = run(
                "design-propeller --diameter 1 --rate 10 --speed 6 --thrust 4000 --blades 6 --inviscid --table loading"
                        + MESH);
        int count = strips.rows().size();
        double[] own = IntStream.range(0, count)
                .mapToDouble(i -> strips.number(i, "circulation"))
                .toArray();
        double[] betz = IntStream.range(0, count)
                .mapToDouble(i -> betz(strips.number(i, "position"), 0.6, 6))
                .toArray();
        double scale = IntStream.range(0, count)
                        .mapToDouble(i -> own[i] * betz[i])
                        .sum()
                / IntStream.range(0, count).mapToDouble(i -> betz[i] * betz[i]).sum();
        double peak = IntStream.range(0, count).mapToDouble(i -> own[i]).max().orElseThrow();
        // Prandtl's tip factor is itself a few per cent from Goldstein's, and knows of no hub.
        Evidence.exact("Propeller of 6 blades designed for KT 0.04 at J = 0.6, by the panel method")
                .atMost(
                        "largest difference from Betz's circulation with Prandtl's tip factor, over the greatest",
                        100
                                * IntStream.range(0, count)
                                        .mapToDouble(i -> Math.abs(own[i] - scale * betz[i]) / peak)
                                        .max()
                                        .orElseThrow(),
                        6,
                        "%")
                .atMost(
                        "largest angle from shock-free entry",
                        IntStream.range(0, count)
                                .mapToDouble(i -> Math.abs(strips.number(i, "entry_angle")))
                                .max()
                                .orElseThrow(),
                        0.2,
                        "deg");
    }

    private static double betz(double radius, double advance, int blades) {
        double x = Math.PI * radius / advance;
        double tipFactor =
                2 / Math.PI * Math.acos(Math.exp(-blades * (1 - radius) * Math.hypot(1, Math.PI / advance) / 2));
        return tipFactor * x * x / (1 + x * x);
    }

    @Test
    void inAWakeItTakesItsPowerAndJustKeepsItsMargin() throws IOException {
        Path wake = Files.writeString(folder.resolve("wake.csv"), "r/R,Vx/V\n0.2,0.4\n0.5,0.62\n0.8,0.8\n1,0.86\n");
        Path file = folder.resolve("blade.csv");
        Invocation design = run(
                "design-propeller --diameter 4 --rate 3 --speed 10 --power 4.5MW --blades 5 --skew 20 --depth 5 --margin 30"
                        + COARSE + " --wake",
                wake,
                "--blade",
                file);
        Invocation afresh = run("propeller --rate 3 --advance " + 10 / 12.0 + COARSE + " --wake", wake, file);
        assertEquals(4.5e6, 2 * Math.PI * 3 * afresh.number(0, "torque"), 0.003 * 4.5e6);
        assertEquals(design.number(0, "efficiency"), afresh.number(0, "efficiency"), 1e-6);
        double atTheTop = design.number(0, "sigma") - 9.81 * 4 * 0.95 / 144;
        assertTrue(atTheTop > 1.29 * afresh.number(0, "sigma_back"));
        assertEquals(33, design.number(0, "cavitation_margin"), 3);
    }

    @Test
    void hardDutiesEndInABladeThatKeepsItsMargin() {
        String skewed = "--diameter 1 --rate 5 --speed 10 --blades 3 --skew 45 --thrust 6000";
        for (String duty : Survey.of(
                List.of("--inviscid " + skewed),
                List.of(
                        skewed,
                        "--diameter 2 --rate 4 --speed 0 --depth 3 --thrust 90000",
                        "--diameter 1.2 --rate 12 --speed 18 --blades 5 --depth 1.5 --hub-ratio 0.3 --skew 30 --thrust 50000",
                        "--diameter 0.2 --rate 8 --speed 1 --blades 7 --thrust 20"))) {
            Invocation design = run("design-propeller " + duty + " --chordwise 32 --spanwise 14");
            double thrust = Double.parseDouble(duty.substring(duty.lastIndexOf(' ')));
            assertEquals(thrust, design.number(0, "thrust"), 0.01 * thrust, duty); // The most that the design accepts.
            assertTrue(design.number(0, "cavitation_margin") >= 20, duty);
            assertFalse(design.err().contains("neighbours suggest"), design.err());
        }
    }

    @Test
    void theAreaThatARefusalNamesWorksAndItsTableKeepsTheLimitOnCamber() {
        String line = "design-propeller --diameter 1 --rate 10 --speed 7 --thrust 18kN --inviscid" + COARSE
                + " --area-ratio ";
        String message = Invocation.of(line + 0.3).assertExit(2).err();
        assertTrue(message.contains("area ratio of 0.3 is too small"), message);
        Invocation blade = run(line + message.replaceAll("(?s).*it takes ([\\d.]+).*", "$1") + " --table blade");
        for (int row = 0; row < blade.rows().size(); row++) {
            assertEquals(0.03, blade.number(row, "camber"), 0.031);
        }
    }

    @Test
    void whatCannotBeDoneIsNamed() {
        String line = "design-propeller --diameter 1 --rate 10 --speed 7 --inviscid" + COARSE;
        Invocation.of(line).assertRefused("--thrust", "or else the power");
        Invocation.of(line + " --thrust 1kN --power 1kW").assertRefused("--power", "cannot be given");
        assertNamed(line + " --thrust 200kN", "even without friction", "--thrust, --diameter, --rate");
        assertNamed(line + " --thrust 18kN --margin 400", "margin of 400 %", "--margin");

        assertNamed(line + " --thrust 18kN --pressure 3000", "boils");
    }

    /** A refusal may follow lines of progress. */
    private static void assertNamed(String line, String... pieces) {
        String message = Invocation.of(line).assertExit(2).err();
        for (String piece : pieces) {
            assertTrue(message.contains(piece), message);
        }
    }

    /** On so swept an edge the face has a higher pressure than the line at which the flow parts. */
    @Test
    void aHighlySkewedBladeKeepsItsMargin() {
        Invocation design =
                run("design-propeller --diameter 4.2 --rate 150rpm --speed 22kn --power 9MW --hub-ratio 0.32"
                        + " --rake 0 --skew 36 --wake-fraction 0.1 --depth 4 --water sea");
        assertTrue(design.number(0, "cavitation_margin") >= 20);
        assertTrue(design.number(0, "sigma_face") < design.number(0, "sigma_back"));
    }
}
