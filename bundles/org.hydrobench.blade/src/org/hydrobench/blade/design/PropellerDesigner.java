package org.hydrobench.blade.design;

import static org.hydrobench.core.Numbers.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydrobench.blade.BladeFlow;
import org.hydrobench.blade.CavityRequest;
import org.hydrobench.blade.PropellerSolver;
import org.hydrobench.blade.Resolution;
import org.hydrobench.blade.Resources;
import org.hydrobench.blade.StripModel;
import org.hydrobench.blade.Stripwise;
import org.hydrobench.blade.Surface;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Remedy;

/** Shapes a blade for a duty. The panel method corrects it, first on a coarse mesh and then on that which is asked for. */
public final class PropellerDesigner {
    private static final Resolution COARSE = new Resolution(32, 14);
    private static final int MOST_COARSE_STEPS = 20;
    private static final int MOST_FINE_STEPS = 12;
    private static final int TRIMS = 3;

    /** A little above what the alignment of the wake leaves open. */
    private static final double LOAD_TOLERANCE = 0.003;

    /** What is still accepted when the steps are used up. */
    private static final double WORST_LOAD = 0.01;

    /** A flow whose load is further off than this tells nothing of the chord. */
    private static final double TELLING_LOAD = 0.05;

    private static final double SHORTEST_STRIDE = 0.2;

    private static final double SHAPE_TOLERANCE = 0.012;
    private static final double NEARLY_SETTLED = 0.025;
    private static final double AREA_TOLERANCE = 0.015;

    // The widest blades that are built, as an area ratio and as c/D.
    private static final double LARGEST_AREA = 1.4;
    private static final double LARGEST_CHORD = 1;

    /** Thin sections overstate the chord that the margin needs, by up to this factor. */
    private static final double ESTIMATE_EXCESS = 1.2;

    /** The area that a refusal names is this much more than was found, so that it works when it is given. */
    private static final double AREA_ADVICE = 1.01;

    private static final double LARGEST_CAMBER = 0.12;
    private static final double LEAST_PITCH = 0.1;
    private static final double LARGEST_PITCH = 5;

    private static final Remedy DIAMETER = Remedy.of("PropellerDesign.diameter");
    private static final Remedy RATE = Remedy.of("PropellerDesign.rate");
    private static final Remedy MARGIN = Remedy.of("PropellerDesign.margin");
    private static final Remedy DEPTH = Remedy.of("PropellerDesign.depth");
    private static final Remedy AREA = Remedy.of("PropellerDesign.areaRatio");

    private final BladeLayout layout;
    private final Duty duty;
    private final LiftingLine line;
    private final ChordChoice chords;
    private final StripModel model;
    private final boolean aligned;

    /** @param aligned whether the trailing wake follows the flow */
    public PropellerDesigner(BladeLayout layout, Duty duty, StripModel model, boolean aligned) {
        if (duty.sigmaAt(1) <= 0) {
            throw new InputException("the water boils at the top of the disk, so no blade is free of cavitation")
                    .mendedBy(DEPTH, Remedy.of("PropellerDesign.pressure"));
        }
        this.layout = layout;
        this.duty = duty;
        this.model = model;
        this.aligned = aligned;
        line = LiftingLine.optimum(layout, duty);
        chords = new ChordChoice(layout, duty, line);
    }

    /** The loading that the design aims at. */
    public LiftingLine line() {
        return line;
    }

    /**
     * The blade, with its flow on a mesh.
     *
     * @throws InputException if no blade does the duty within the margin and the area
     */
    public DesignedPropeller design(Resolution mesh, Resources resources) {
        BladeOutline outline = buildable(chords.outline(chords.estimated()), ESTIMATE_EXCESS);
        var first = new Progress(Correction.first(layout, line, outline), 1, List.of());
        boolean twoMeshes = mesh.chordwise() * mesh.spanwise() > 2 * COARSE.chordwise() * COARSE.spanwise();
        Outcome outcome =
                corrected(first, twoMeshes ? COARSE : mesh, MOST_COARSE_STEPS, resources.part(0, twoMeshes ? 0.4 : 1));
        if (twoMeshes) {
            requireLoad(outcome.solved, TELLING_LOAD);
            outcome = corrected(outcome.next, mesh, MOST_FINE_STEPS, resources.part(0.4, 1));
        }
        DesignedPropeller design = outcome.solved;
        requireLoad(design, WORST_LOAD);
        if (!fits(design.blade()) || isSqueezed(design.blade()) && design.margin() < duty.margin()) {
            throw tooSmall(design.blade());
        }
        if (design.flow().flow().thrust() <= 0) {
            throw new InputException(
                            "this power does not overcome the friction of the blades at this diameter and rate, so there is no thrust")
                    .mendedBy(duty.load().remedy, DIAMETER, RATE);
        }
        if (design.margin() < duty.margin()) {
            throw new InputException("no blade was found that keeps " + margin() + " at this " + duty.load().word
                            + ", rate and depth: the search ended with " + format(100 * design.margin(), 2)
                            + " % at r/R = "
                            + format(design.critical().radius(), 2))
                    .mendedBy(MARGIN, layout.skew() == 0 ? AREA : Remedy.of("PropellerDesign.skew"), RATE, DEPTH);
        }
        return design;
    }

    /**
     * Where the corrections stand.
     *
     * @param stride the share of a whole step that the root takes
     * @param peaks the strips whose nose has had a suction peak beyond the margin, once for each time
     */
    private record Progress(Blade blade, double stride, List<RadialFlow> peaks) {}

    /** @param next where one more step leads */
    private record Outcome(DesignedPropeller solved, Progress next) {}

    /** The chord follows the suction behind the nose. A peak at the nose is the pitch's to remove: a wider blade is only thinner. */
    private Outcome corrected(Progress first, Resolution mesh, int mostSteps, Resources resources) {
        Blade blade = first.blade;
        double stride = first.stride;
        List<RadialFlow> peaks = new ArrayList<>(first.peaks);
        double before = 0;
        Optional<DesignedPropeller> sound = Optional.empty();
        for (int step = 1; ; step++) {
            // Most designs end within a few steps, so each takes a share of the progress that is left.
            DesignedPropeller flow =
                    solved(blade, mesh, resources.part(1 - Math.pow(0.7, step - 1), 1 - Math.pow(0.7, step)));
            double miss = Math.abs(flow.share() - 1);
            if (miss < WORST_LOAD && flow.margin() >= duty.margin() && fits(blade)) {
                sound = Optional.of(flow);
            }
            if (step >= mostSteps - TRIMS) {
                // The shape has had its turn, and the last steps are the load's alone.
                blade = new Correction(layout, line, blade, peaks).trimmed(flow.share());
                if (miss < LOAD_TOLERANCE || step == mostSteps) {
                    // The steps can swing about the margin, so the last blade that kept it is taken.
                    return new Outcome(sound.orElse(flow), new Progress(blade, stride, peaks));
                }
                continue;
            }
            Correction.Step plain = new Correction(layout, line, blade, peaks)
                    .step(flow.strips(), flow.share(), blade.outline(), stride);
            double size = plain.size();
            double turn = plain.blade().at(layout.hubRatio()).pitch()
                    - blade.at(layout.hubRatio()).pitch();
            if (size > SHAPE_TOLERANCE && turn * before < 0 && Math.abs(turn) > Math.abs(before) / 2) {
                // Under a heavy load the root answers more strongly than the lifting line says, and whole steps
                // overshoot.
                stride = Math.max(SHORTEST_STRIDE, stride / 2);
            }
            before = turn;
            boolean free = flow.margin() >= duty.margin();
            boolean peaked = flow.critical().inception() > flow.critical().suction();
            if (!free
                    && peaked
                    && (layout.span(flow.critical().radius()) > 0.5 ? plain.outerSize() : size) < NEARLY_SETTLED) {
                peaks.add(flow.critical());
            }
            BladeOutline outline = miss < TELLING_LOAD
                    ? buildable(chords.outline(chords.measured(flow.strips(), blade.outline())), 1)
                    : blade.outline();
            Blade next = new Correction(layout, line, blade, peaks)
                    .step(flow.strips(), flow.share(), outline, stride)
                    .blade();
            boolean settled = miss < LOAD_TOLERANCE && size < SHAPE_TOLERANCE;
            boolean sized =
                    outline.areaRatio() > (1 - AREA_TOLERANCE) * blade.areaRatio() && (fits(blade) || !fits(next));
            if (settled && (free ? sized : !peaked && isSqueezed(blade) && isSqueezed(next))) {
                return new Outcome(flow, new Progress(next, stride, peaks));
            }
            blade = next;
        }
    }

    private DesignedPropeller solved(Blade blade, Resolution mesh, Resources resources) {
        for (Blade.Row row : blade.rows()) {
            if (!(Math.abs(row.camber()) < LARGEST_CAMBER
                    && row.pitch() > LEAST_PITCH
                    && row.pitch() < LARGEST_PITCH)) {
                requireArea(blade);
                throw unreachable("it would need a P/D of " + format(row.pitch(), 2) + " and an f/c of "
                        + format(row.camber(), 2) + " at r/R = " + format(row.radius(), 2));
            }
        }
        try {
            Surface.of(blade.geometry(), COARSE);
        } catch (InputException overlap) {
            throw overlap.mendedBy(Remedy.of("PropellerDesign.hubRatio"), Remedy.of("rootThickness"));
        }
        var solver = new PropellerSolver(blade.geometry(), mesh, resources);
        Stripwise<BladeFlow> flow = solver.at(duty.inflow(), model, aligned).steady(CavityRequest.WETTED);
        List<RadialFlow> strips =
                RadialFlow.of(flow.flow().surface(), solver.surface().chordFractions(), layout, duty);
        return new DesignedPropeller(blade, duty, solver.surface(), flow, strips);
    }

    private void requireLoad(DesignedPropeller design, double tolerance) {
        if (!(Math.abs(design.share() - 1) < tolerance)) {
            requireArea(design.blade());
            throw unreachable("the nearest has " + format(100 * design.share(), 3) + " % of it");
        }
    }

    private InputException unreachable(String why) {
        return new InputException("no blade was found that has this " + duty.load().word
                        + " with shock-free entry at this diameter, rate and speed: " + why)
                .mendedBy(duty.load().remedy, DIAMETER, RATE);
    }

    private boolean fits(Blade blade) {
        return blade.areaRatio() < layout.areaRatio().orElse(Double.MAX_VALUE) + 1e-4;
    }

    private static boolean isSqueezed(Blade blade) {
        return blade.outline().neededArea() > blade.areaRatio();
    }

    private void requireArea(Blade blade) {
        if (!fits(blade)) {
            throw tooSmall(blade);
        }
    }

    private InputException tooSmall(Blade blade) {
        return new InputException("an area ratio of "
                        + format(layout.areaRatio().orElseThrow())
                        + " is too small for this " + duty.load().word + " with " + margin() + ": it takes "
                        + format(Math.ceil(100 * AREA_ADVICE * blade.outline().neededArea()) / 100))
                .mendedBy(AREA, MARGIN);
    }

    private BladeOutline buildable(BladeOutline outline, double allowance) {
        if (outline.areaRatio() < allowance * LARGEST_AREA + 1e-4 && outline.widest() < allowance * LARGEST_CHORD) {
            return outline;
        }
        String size = "an area ratio of " + format(outline.areaRatio(), 2) + " and chords of "
                + format(outline.widest(), 2) + " diameters, where blades are built up to " + format(LARGEST_AREA)
                + " and " + format(LARGEST_CHORD);
        if (Math.abs(outline.areaRatio() - layout.areaRatio().orElse(0)) < 1e-4) {
            throw new InputException(layout.blades() + " blades would have " + size)
                    .mendedBy(AREA, Remedy.of("PropellerDesign.blades"));
        }
        throw new InputException("this " + duty.load().word + " with " + margin()
                        + ", at this diameter, rate and depth, would take " + size)
                .mendedBy(duty.load().remedy, MARGIN, DIAMETER, RATE, DEPTH);
    }

    private String margin() {
        return "a cavitation margin of " + format(100 * duty.margin(), 3) + " %";
    }
}
