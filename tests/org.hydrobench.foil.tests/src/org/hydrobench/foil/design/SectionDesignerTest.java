package org.hydrobench.foil.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Monitor;
import org.hydrobench.core.Workers;
import org.hydrobench.foil.PanelMethod;
import org.hydrobench.foil.Panelling;
import org.hydrobench.foil.Sections;
import org.hydrobench.foil.Shape;
import org.hydrobench.foil.Side;
import org.hydrobench.foil.Xfoil;
import org.hydrobench.foil.design.SectionBrief.Goal;
import org.hydrobench.foil.viscous.ViscousSettings;
import org.hydrobench.testing.Evidence;
import org.hydrobench.testing.Survey;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Designed sections, checked on other panels and by XFOIL. */
class SectionDesignerTest {
    private static final double REYNOLDS = 5e6;
    private static final double[] LIFTS = {0.1, 0.2, 0.3, 0.4, 0.5};
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final String SUBJECT = "Section designed for CL 0.1 to 0.5, 10 % thick";

    private static Candidate bucket;

    @BeforeAll
    static void designTheBucket() {
        bucket = design("naca66-312", brief(Goal.INCEPTION, usual(0.1), NONE, LIFTS), 1, 2);
    }

    private static SectionLimits usual(double thickness) {
        return new SectionLimits(
                thickness,
                FREE,
                NONE,
                SectionLimits.usualNoseRadius(thickness),
                0,
                SectionLimits.usualEdgeAngle(thickness, 0),
                false);
    }

    private static SectionBrief brief(Goal goal, SectionLimits limits, OptionalDouble sigma, double... lifts) {
        List<DesignPoint> points = Arrays.stream(lifts)
                .mapToObj(lift -> new DesignPoint(lift, sigma, ViscousSettings.at(REYNOLDS)))
                .toList();
        return new SectionBrief(goal, points, limits, 200);
    }

    private static Candidate design(String start, SectionBrief brief, int restarts, int threads) {
        return new SectionDesigner(brief, Sections.named(start), "designed", new Workers(threads))
                .design(restarts, 1, Monitor.NONE);
    }

    private static double highestInception(Shape shape, int panels, double... lifts) {
        PanelMethod method = PanelMethod.unbounded(Panelling.of(shape, panels));
        return Arrays.stream(lifts)
                .map(lift -> Performance.potential(method, lift).inception().sigma())
                .max()
                .orElseThrow();
    }

    /** XFOIL is run at its own angle for each lift, since a hundredth of a degree counts at the corner of a bucket. */
    private static double xfoilInception(Xfoil xfoil, Candidate section, boolean viscous) throws Exception {
        Xfoil.Case job = Xfoil.Case.viscous(section.shape(), viscous ? REYNOLDS : 0);
        double highest = 0;
        for (Performance flow :
                List.of(section.flows().getFirst(), section.flows().getLast())) {
            double alpha = (viscous ? flow.viscous().orElseThrow().outer() : flow.potential()).alpha();
            double lift = flow.point().lift();
            Xfoil.Point point = approached(xfoil, job, alpha, lift);
            if (!viscous) {
                point = approached(xfoil, job, alpha + (lift - point.cl()) / 0.115, lift);
            }
            assertEquals(lift, point.cl(), viscous ? 0.005 : 0.0005);
            highest = Math.max(highest, -point.minimumCp());
        }
        return highest;
    }

    /** XFOIL's viscous iteration fails at some angles, so it is given several, and the nearest lift is taken. */
    private static Xfoil.Point approached(Xfoil xfoil, Xfoil.Case job, double alpha, double lift) throws Exception {
        double[] angles = job.reynolds() > 0
                ? new double[] {alpha - 0.4, alpha + 0.05, alpha + 0.025, alpha}
                : new double[] {alpha};
        return xfoil.angles(job, angles).points().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.cl() - lift)))
                .orElseThrow();
    }

    @Test
    void theBucketIsWiderThanThatOfAnyNaca66AndHoldsAtTwiceThePanels() {
        double naca66 = DoubleStream.iterate(0.016, camber -> camber < 0.0265, camber -> camber + 0.001)
                .map(camber -> highestInception(Sections.naca66(0.1, camber), 200, 0.1, 0.5))
                .min()
                .orElseThrow();
        double designed = highestInception(bucket.shape(), 200, LIFTS);
        // The change is the panels' error, which is some 0.1 % on a NACA section too.
        Evidence.regression(SUBJECT)
                .atLeast(
                        "highest σ of inception, below the best-cambered NACA 66's",
                        100 * (1 - designed / naca66),
                        15,
                        "%")
                .relative("that σ on 400 panels", designed, highestInception(bucket.shape(), 400, LIFTS), 0.005);
        assertEquals(List.of(), bucket.shortfalls());
        assertEquals(0.1, bucket.shape().thickness(), 2e-4);
    }

    @Test
    void itHoldsUnderXfoil() throws Exception {
        try (Xfoil xfoil = Xfoil.start()) {
            Evidence.otherCode(SUBJECT + ", in XFOIL")
                    .because(
                            "XFOIL's 160 nodes overstate a rooftop that starts at the nose. The ceiling is 15 % below a NACA 66's 0.69")
                    .relative(
                            "highest σ of inception",
                            highestInception(bucket.shape(), 200, LIFTS),
                            xfoilInception(xfoil, bucket, false),
                            0.02)
                    .atMost("the same at Re 5e6", xfoilInception(xfoil, bucket, true), 0.85 * 0.69, "");
        }
    }

    @Test
    void itDoesNotSeparateCleanOrTripped() {
        assertTrue(bucket.isAttached());
        assertFalse(bucket.reverses());
        ViscousSettings tripped = ViscousSettings.at(REYNOLDS).withForcedTransition(0.02, 0.02);
        var fouled = new SectionBrief(
                Goal.INCEPTION,
                List.of(new DesignPoint(0.1, NONE, tripped), new DesignPoint(0.5, NONE, tripped)),
                usual(0.1),
                400);
        for (Performance flow : Performance.of(bucket.shape(), fouled, new Workers(2), Monitor.NONE)) {
            assertTrue(flow.isAttached() && !flow.reverses());
        }
    }

    @Test
    void neitherSideHasMoreThanOneInflection() {
        for (Side side : Side.values()) {
            int changes = 0;
            double last = 0;
            for (double x = 0.03; x < 0.98; x += 0.01) {
                Shape shape = bucket.shape();
                double bend =
                        shape.ordinate(side, x - 0.02) - 2 * shape.ordinate(side, x) + shape.ordinate(side, x + 0.02);
                changes += bend * last < 0 ? 1 : 0;
                last = bend;
            }
            assertTrue(changes <= 1, side + ": " + changes);
        }
    }

    private record Job(String start, double thickness, double... lifts) {}

    @Test
    void otherBriefsHoldUnderXfoil() throws Exception {
        Job thin = new Job("naca0006", 0.04, 0.1, 0.3);
        double worst = 0;
        try (Xfoil xfoil = Xfoil.start()) {
            for (Job job : Survey.of(
                    List.of(thin),
                    List.of(
                            thin,
                            new Job("naca16-006", 0.06, 0.1, 0.4),
                            new Job("naca0012", 0.15, -0.3, 0.3),
                            new Job("naca4412", 0.18, 0, 0.4, 0.8),
                            new Job("naca4412", 0.12, 0.8, 1.4),
                            new Job("naca2412", 0.12, -0.5, -0.1),
                            new Job("naca0030", 0.3, -0.2, 0.6)))) {
                Candidate section =
                        design(job.start, brief(Goal.INCEPTION, usual(job.thickness), NONE, job.lifts), 0, 2);
                double own = highestInception(section.shape(), 200, job.lifts);
                assertTrue(own < highestInception(Sections.named(job.start), 200, job.lifts), job.start);
                worst = Math.max(worst, Math.abs(xfoilInception(xfoil, section, false) / own - 1));
            }
        }
        Evidence.otherCode("Sections designed for other lifts and thicknesses, in XFOIL")
                .because("XFOIL's 160 nodes are coarse on a thin nose")
                .guided("the reserve of suction on a sharp nose")
                .atMost("largest difference in the highest σ of inception", 100 * worst, 3, "%");
    }

    @Test
    void theLeastDragKeepsEveryLimitAndIsFreeOfCavitation() {
        var limits = new SectionLimits(0.12, 0.12, OptionalDouble.of(0.01), 0.008, 0.003, 12, true);
        SectionBrief brief = brief(Goal.DRAG, limits, OptionalDouble.of(0.55), -0.15, 0.15);
        Candidate section = design("naca0012", brief, 0, 2);
        Shape shape = section.shape();
        assertEquals(0.12, shape.thickness(), 4e-4);
        assertEquals(0.003, shape.trailingEdgeGap(), 1e-8);
        assertEquals(0, shape.camber(), 1e-6);
        assertTrue(shape.noseRadius() >= 0.008 && section.edgeAngle() >= 12 && Math.abs(section.moment()) <= 0.01);
        for (Performance flow : section.flows()) {
            assertTrue(flow.potential().inception().sigma() <= 0.55);
            assertTrue(flow.viscous().orElseThrow().minimumCp() >= -0.55);
        }
        Shape laminar = Sections.named("naca64-012");
        var peer = new Candidate(brief, laminar, Performance.of(laminar, brief, new Workers(2), Monitor.NONE));
        assertTrue(section.meanDrag() < peer.meanDrag(), section.meanDrag() + " against " + peer.meanDrag());
    }

    @Test
    void oneLiftCanHaveNoMoment() {
        var limits = new SectionLimits(0.1, FREE, OptionalDouble.of(0), 0.003, 0.002, 5, false);
        assertEquals(
                0,
                design("naca2412", brief(Goal.INCEPTION, limits, NONE, 0.3), 0, 2)
                        .moment(),
                5e-4);
    }

    @Test
    void aSeedGivesTheSameSectionOnAnyNumberOfThreads() {
        SectionBrief brief = brief(Goal.INCEPTION, usual(0.12), NONE, -0.2, 0.2);
        assertArrayEquals(
                design("naca0012", brief, 1, 1).shape().y(),
                design("naca0012", brief, 1, 3).shape().y());
    }

    @Test
    void aCancelEndsTheSearch() {
        var cancelled = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }

            @Override
            public void progress(double fraction) {
                assertFalse(cancelled.getAndSet(fraction > 0), "a step after the cancel");
            }
        };
        var designer = new SectionDesigner(bucket.brief(), Sections.named("naca0012"), "designed", new Workers(1));
        assertThrows(CancellationException.class, () -> designer.design(1, 1, monitor));
    }

    @Test
    void anImpossibleCavitationNumberIsNamedWithTheThickness() {
        SectionBrief brief = brief(Goal.INCEPTION, usual(0.12), OptionalDouble.of(0.2), -0.1, 0.1);
        String message = assertThrows(InputException.class, () -> design("naca0012", brief, 0, 2))
                .getMessage();
        assertTrue(
                message.contains("no cavitation at σ = 0.2")
                        && message.contains("a thickness of at least 0.12")
                        && message.contains("cavitates below σ = 0.3"),
                message);
    }
}
