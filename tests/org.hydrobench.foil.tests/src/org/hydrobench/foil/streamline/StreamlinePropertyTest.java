package org.hydrobench.foil.streamline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hydrobench.cavitation.SheetModel;
import org.hydrobench.core.Monitor;
import org.hydrobench.foil.Boundary;
import org.hydrobench.foil.Loads;
import org.hydrobench.foil.PanelMethod;
import org.hydrobench.foil.Panelling;
import org.hydrobench.foil.Sections;
import org.hydrobench.foil.Shape;
import org.hydrobench.foil.Side;
import org.hydrobench.foil.cavity.CavityFlow;
import org.hydrobench.foil.cavity.CavityRegime;
import org.hydrobench.foil.cavity.Pocket;
import org.hydrobench.foil.viscous.ViscousCavitation;
import org.hydrobench.foil.viscous.ViscousFlow;
import org.hydrobench.foil.viscous.ViscousSettings;
import org.hydrobench.foil.viscous.ViscousSolver;
import org.hydrobench.testing.Evidence;
import org.hydrobench.testing.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of free streamlines on any section. */
class StreamlinePropertyTest {
    private static Shape section(Random random) {
        double thickness = 0.03 + 0.15 * random.nextDouble();
        double camber = random.nextInt(4) == 0 ? 0 : 0.05 * random.nextDouble();
        return switch (random.nextInt(7)) {
            case 0, 1 -> Sections.naca4(thickness, camber, 0.2 + 0.4 * random.nextDouble());
            case 2 -> Sections.naca66(thickness, camber);
            case 3 -> Sections.naca16(thickness, camber);
            case 4 -> Foils.lens(thickness / 3 + camber, thickness / 3 - camber);
            case 5 -> Foils.wedge(0.7 * thickness, camber / 2);
            default -> Sections.naca4(thickness, camber, 0.4).withFlap(random.nextInt(-8, 16), 0.25);
        };
    }

    /** Falling, one from each of equal steps of the logarithm. */
    private static double[] sigmas(Random random, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> 3 * Math.pow(0.05 / 3, (k + random.nextDouble()) / count))
                .toArray();
    }

    /** Checks the flows of falling σ, and counts them. */
    private static int check(
            FreeStreamlines.Incidence incidence, double[] sigmas, Optional<ViscousFlow> wetted, String name) {
        int solved = 0;
        double length = 0;
        for (double sigma : sigmas) {
            if (incidence.at(sigma) instanceof CavityFlow flow) {
                String where = name + ", σ " + sigma;
                assertTrue(flow.extent().length() >= length, where);
                // A long cavity takes the place of a bubble at the nose, and so of that bubble's drag.
                boolean isLong = flow.regime().compareTo(CavityRegime.PARTIAL) > 0;
                double least = wetted.map(dry -> isLong && dry.hasNoseBubble() ? dry.frictionDrag() : dry.cd())
                        .orElse(0.0);
                assertTrue(flow.loads().cd() >= least, where);
                assertTrue(
                        Double.isFinite(flow.loads().cl()
                                + flow.loads().cm()
                                + flow.extent().volume()
                                + Arrays.stream(flow.cp()).sum()),
                        where);
                assertTrue(flow.regime() != CavityRegime.SUPER || flow.extent().length() > 1, where);
                length = flow.extent().length();
                solved++;
            }
        }
        return solved;
    }

    @Test
    void inviscidCasesHaveLoadsAndLengthsThatNeverFall() {
        Random random = new Random(15);
        int sections = Survey.of(20, 150);
        int solved = 0;
        for (int i = 0; i < sections; i++) {
            solved += check(
                    Foils.inviscid(section(random), random.nextDouble(-4, 12)),
                    sigmas(random, 8),
                    Optional.empty(),
                    "section " + i);
        }
        Evidence.regression("Free streamlines, " + 8 * sections + " random inviscid cases, -4° to 12° and σ 0.05 to 3")
                .atLeast("with loads", 100.0 * solved / (8 * sections), 99, "%");
    }

    @Test
    void viscousCasesHaveLoadsAndNoLessDragThanWetted() {
        Random random = new Random(16);
        int sections = Survey.of(5, 60);
        int solved = 0;
        for (int i = 0; i < sections; i++) {
            PanelMethod method = Foils.method(section(random), 200, Boundary.NONE);
            double alpha = random.nextDouble(-4, 12);
            ViscousSettings settings = ViscousSettings.at(Math.pow(10, random.nextDouble(5.7, 7.2)));
            Optional<ViscousFlow> wetted = Foils.wetted(method, alpha, settings);
            solved += check(
                    new FreeStreamlines(method, Monitor.NONE).at(alpha, settings, wetted),
                    sigmas(random, 5),
                    wetted.filter(flow -> !flow.stalled() && method.panelling().trailingEdgeGap() < 0.01),
                    "section " + i);
        }
        Evidence.regression("Free streamlines, " + 5 * sections + " random viscous cases, Re 5e5 to 1.6e7")
                .atLeast("with loads", 100.0 * solved / (5 * sections), 95, "%");
    }

    /** The steepest part of the curve is the partial branch's end, where CL rises by about 3 for a unit of σ. */
    @Test
    void theCurveHasEveryRegimeInTurnAndNoJump() {
        var incidence = Foils.inviscid(Sections.named("naca66-312"), 4);
        List<CavityFlow> flows = IntStream.range(0, 39)
                .mapToObj(k -> Foils.flow(incidence, 2 - 0.05 * k))
                .toList();
        assertEquals(
                List.of(CavityRegime.values()),
                flows.stream().map(CavityFlow::regime).distinct().toList());
        for (int k = 1; k < flows.size(); k++) {
            assertEquals(flows.get(k - 1).loads().cl(), flows.get(k).loads().cl(), 0.07);
            assertEquals(flows.get(k - 1).loads().cd(), flows.get(k).loads().cd(), 0.008);
            assertTrue(flows.get(k).regime() != CavityRegime.SHEDDING
                    || flows.get(k).strouhal().isPresent());
        }
    }

    @Test
    void thePressureUnderACavityIsTheVapoursAndNowhereLower() {
        PanelMethod method = Foils.method(Sections.named("naca4412"), 200, Boundary.NONE);
        CavityFlow flow = Foils.flow(Foils.inviscid(method, 6), 1.7);
        Pocket pocket = flow.pockets().getFirst();
        Panelling nodes = method.panelling();
        int[] under = IntStream.range(0, nodes.nose())
                .filter(i -> nodes.x(i) > pocket.detachment() && nodes.x(i) < 0.9 * pocket.closure())
                .toArray();
        assertTrue(under.length > 10);
        Arrays.stream(under).forEach(i -> assertEquals(-1.7, flow.cp()[i], 1e-9));
        assertEquals(-1.7, flow.loads().minimumCp(), 1e-9);
    }

    @Test
    void theOrderOfASweepAndItsThreadsChangeNothing() {
        Shape shape = Sections.named("naca2412");
        double[] sigmas = {1.6, 1.2, 1.05, 0.8, 0.4, 0.15};
        var shared = Foils.inviscid(shape, 4);
        List<Loads> together = Arrays.stream(sigmas)
                .parallel()
                .mapToObj(sigma -> Foils.flow(shared, sigma).loads())
                .toList();
        for (int i = 0; i < sigmas.length; i++) {
            assertEquals(
                    together.get(i),
                    Foils.flow(Foils.inviscid(shape, 4), sigmas[i]).loads());
        }
    }

    /** The two meshes are mirror images only to within the iteration's tolerance. */
    @Test
    void theFaceCavitatesAsTheBackDoes() {
        for (double sigma : new double[] {1.3, 0.2}) {
            CavityFlow up = Foils.flow(Foils.inviscid(Sections.named("naca0009"), 4), sigma);
            CavityFlow down = Foils.flow(Foils.inviscid(Sections.named("naca0009"), -4), sigma);
            assertEquals(1, down.extent().face() / up.extent().back(), 0.01);
            assertEquals(-up.loads().cl(), down.loads().cl(), 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.38, 0.3, 0.15})
    void aSymmetricFlowCavitatesOnBothSidesAndHasNoLift(double sigma) {
        CavityFlow flow = Foils.flow(Foils.inviscid(Sections.named("naca0012"), 0), sigma);
        assertEquals(1, flow.extent().face() / flow.extent().back(), 0.01);
        assertEquals(0, flow.loads().cl(), 1e-3);
    }

    @Test
    void aLaminarLayerDelaysTheDetachment() {
        PanelMethod method = Foils.method(Sections.named("naca0015"), 200, Boundary.NONE);
        CavityFlow laminar = Foils.flow(Foils.viscous(method, 1, ViscousSettings.at(5e5)), 0.15);
        CavityFlow tripped =
                Foils.flow(Foils.viscous(method, 1, ViscousSettings.at(5e5).withForcedTransition(0.005, 0.005)), 0.15);
        assertTrue(laminar.pockets().getFirst().detachment()
                > tripped.pockets().getFirst().detachment() + 0.02);
        assertTrue(laminar.loads().minimumCp() < -0.16, "the water bears a tension ahead of the cavity");
    }

    /** A flat plate loses the suction of its nose, so its force is normal to it but for the friction. */
    @Test
    void aWettedSharpNoseSeparatesAndLosesItsSuction() {
        ViscousFlow flow = Foils.wetted(
                        Foils.method(Foils.lens(0.004, 0.004), 200, Boundary.NONE), 3, ViscousSettings.at(1e6))
                .orElseThrow();
        assertTrue(flow.hasNoseBubble());
        assertTrue(flow.layer(Side.BACK).reattachment().orElseThrow() < 0.25);
        Evidence.exact("A wetted sharp plate at 3°, with its separation bubble")
                .relative(
                        "pressure drag, against CL tan α",
                        flow.cl() * Math.tan(Math.toRadians(3)),
                        flow.pressureDrag(),
                        0.3);
    }

    @Test
    void aPlanoConvexFoilConvergesWettedAndWithTheSheetModel() {
        ViscousSolver solver = new ViscousSolver(
                Foils.method(Foils.lens(0.06, 0, 10, true), 200, Boundary.NONE), ViscousSettings.at(7e5), Monitor.NONE);
        for (double alpha : new double[] {-2, 1, 4}) {
            ViscousFlow flow = assertInstanceOf(ViscousFlow.class, solver.solve(alpha));
            assertInstanceOf(ViscousCavitation.Partial.class, solver.cavitate(flow, new SheetModel(), 1.3));
        }
    }

    /** Its suction peak lies aft, so a cavity that closes at mid-chord would be inside the wall. */
    @Test
    void anAftLoadedSectionBreaksDownSteadily() {
        var incidence = Foils.inviscid(Sections.named("naca16-006").withFlap(20, 0.25), -6);
        double lift = Double.POSITIVE_INFINITY;
        for (double sigma : new double[] {0.6, 0.5, 0.4, 0.3}) {
            CavityFlow flow = Foils.flow(incidence, sigma);
            assertTrue(flow.loads().cl() < lift && flow.loads().cd() > 0.01, "σ " + sigma);
            lift = flow.loads().cl();
        }
    }

    /** Twice a turbulent plate's friction on both sides bounds that of any wetted wall. */
    @Test
    void aLayerThatSetsOutJustBehindACornerHasAnOrdinaryFriction() {
        var incidence =
                Foils.viscous(Foils.method(Foils.lens(0.06, 0), 200, Boundary.NONE), 3, ViscousSettings.at(1e5));
        assertTrue(Foils.flow(incidence, 0.12).frictionDrag() < 4 * 0.074 / Math.pow(1e5, 0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 9})
    void aSupercavityHasNotTheDragOfANoseBubbleOrAStall(double alpha) {
        PanelMethod method = Foils.method(Foils.lens(0.01, 0.01), 200, Boundary.NONE);
        double inviscid = Foils.flow(Foils.inviscid(method, alpha), 0.1).loads().cd();
        assertEquals(
                inviscid,
                Foils.flow(Foils.viscous(method, alpha, ViscousSettings.at(3e6)), 0.1)
                        .loads()
                        .cd(),
                0.008,
                "the friction of two sides");
    }

    /** The base has about the same suction with or without vapour behind it, and a cavity at the nose does not relieve it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void aWedgeKeepsItsBaseDrag(double alpha) {
        PanelMethod method = Foils.method(Foils.wedge(0.175, 0), 200, Boundary.NONE);
        var incidence = Foils.viscous(method, alpha, ViscousSettings.at(3e6));
        for (double sigma : new double[] {0.9, 1.2, 1.5, 10}) {
            double suction = Foils.flow(incidence, sigma).loads().cd() / 0.175;
            assertTrue(suction > 0.3 && suction < 0.6, "σ " + sigma + ": " + suction);
        }
    }

    @Test
    void aShortCavityDoesNotUndoAStall() {
        PanelMethod method = Foils.method(Sections.named("naca0012"), 200, Boundary.NONE);
        ViscousSettings settings = ViscousSettings.at(1e6);
        ViscousFlow wetted = Foils.wetted(method, 18, settings).orElseThrow();
        var incidence = Foils.viscous(method, 18, settings);
        for (double sigma : new double[] {6, 9}) {
            CavityFlow flow = Foils.flow(incidence, sigma);
            assertTrue(flow.stalled());
            assertTrue(flow.loads().cl() < 1.05 * wetted.cl(), "σ " + sigma);
        }
    }

    /** Cp lies between -σ and 1, and acts along the chord on the thickness alone. */
    @Test
    void aThinSectionIsNotPulledForward() {
        PanelMethod method = Foils.method(Foils.lens(0.01, 0.01), 200, Boundary.NONE);
        Loads loads = Foils.flow(Foils.viscous(method, 30, ViscousSettings.at(1e6)), 3)
                .loads();
        assertTrue(loads.cl() / 2 - loads.cd() * Math.sqrt(0.75) < 1.01 * (1 + 3) * 0.02);
    }
}
