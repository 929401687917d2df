package org.hydrobench.cli.internal.blade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.hydrobench.cli.internal.Invocation;
import org.hydrobench.testing.Project;
import org.junit.jupiter.api.Test;

/** Strips whose sections lose lift as their angle grows, and cases at the edge of the method. */
class StripLimitsTest {
    @Test
    void aSupercavitatingWingHasNoMoreLiftOrCavityThanItsSection() {
        String flow = " naca16-004 --alpha 14 --sigma 0.5 --model free-streamline --format csv";
        Invocation section = Invocation.of("foil" + flow).assertExit(0);
        Invocation wing = Invocation.of("wing" + flow + " --aspect-ratio 4 --chordwise 24 --spanwise 20")
                .assertExit(0);
        assertTrue(wing.number(0, "cl") < section.number(0, "cl"), wing.out());
        assertTrue(wing.number(0, "cavity_length") < section.number(0, "cavity_length"), wing.out());
    }

    @Test
    void aSymmetricWingHasNoMomentAndAStalledOneLittleMoreThanAPlatesDrag() {
        Invocation wing = Invocation.of(
                "wing naca0024 --aspect-ratio 6 --chord 0.2 --speed 5 --alpha 0,27 --chordwise 24 --spanwise 6 --format csv");
        assertEquals(0, wing.number(0, "cm"), 1e-9);
        // A plate's force is square to it; the layer's own drag comes on top.
        assertTrue(wing.number(1, "cd") < wing.number(1, "cl") * Math.tan(Math.toRadians(27)) + 0.15, wing.out());
    }

    @Test
    void aFaceUnderPressureStaysWettedEarlyInTheSheddingRange() {
        Invocation section =
                Invocation.of("foil naca16-306 --model free-streamline --alpha 0.5 --sigma 0.3,0.1 --format csv");
        assertEquals("shedding", section.rows().getFirst().get("cavity_regime"));
        assertEquals(0, section.number(0, "face_length"));
        assertTrue(section.number(1, "face_length") > 1);
    }

    @Test
    void cavitiesThatBlockThePassagesHaveNoSize() {
        Invocation screw = Invocation.of(
                "propeller b4-70 --pitch-ratio 1 --diameter 0.25 --rate 25 --advance 0.4 --sigma 0.2 --chordwise 20 --spanwise 8 --format csv");
        assertEquals("", screw.rows().getFirst().get("cavity_length"));
        assertTrue(screw.out().contains("block the passages"), screw.out());
    }

    @Test
    void aShipsScrewAtAModelsRateIsWarnedOf() {
        Invocation screw =
                Invocation.of("propeller b4-70 --pitch-ratio 1 --diameter 6 --advance 0.5 --method regression");
        assertTrue(screw.out().contains("the tips run at 188 m/s"), screw.out());
    }

    @Test
    void theEfficiencyFallsWithTheThrust() {
        Invocation screw = Invocation.of(
                "propeller b3-80 --pitch-ratio 1.4 --diameter 0.5 --rate 35 --advance 1.3 --sigma 0.45,50 --chordwise 32 --spanwise 12 --format csv");
        assertTrue(screw.number(0, "kt") < 0.9 * screw.number(1, "kt"), screw.out());
        assertTrue(screw.number(0, "efficiency") < screw.number(1, "efficiency"), screw.out());
    }

    /** A row without a warning claims to be within a tenth. */
    @Test
    void theLoadsAtBladeRateHaveConvergedAtTheDefaultSteps() {
        String line =
                "propeller b5-75 --pitch-ratio 1 --diameter 0.25 --rate 20 --advance 0.9 --inviscid --chordwise 16"
                        + " --spanwise 6 --format csv --wake";
        Path wake = Project.root().resolve("examples/data/synthetic-wake.csv");
        Invocation usual = Invocation.of(line, wake);
        double fine = Invocation.of(line, wake, "--steps", "180").number(0, "kt_blade_rate");
        assertEquals(1, usual.number(0, "kt_blade_rate") / fine, 0.1);
        assertFalse(usual.out().contains("steps for each blade"), usual.out());
        assertTrue(Invocation.of(line, wake, "--steps", "30").out().contains("steps for each blade"));
    }

    @Test
    void aSkegAtAnAngleIsWarnedOfItsTipVortex() {
        Invocation skeg = Invocation.of(
                "wing naca0009 --wall --span 1 --chord 4 --alpha 1,10 --chordwise 24 --spanwise 6 --format csv");
        assertFalse(skeg.rows().get(0).get("notes").contains("vortex along the tip"));
        assertTrue(skeg.rows().get(1).get("notes").contains("vortex along the tip"));
    }

    @Test
    void theRegressionSaysThatItIgnoresAHub() {
        String line =
                "propeller b4-70 --pitch-ratio 1 --diameter 4 --rate 2 --advance 0.7 --method regression --format csv";
        assertFalse(Invocation.of(line).err().contains("hub ratio is ignored"));
        assertTrue(Invocation.of(line + " --hub-ratio 0.32").err().contains("hub ratio is ignored"));
    }
}
