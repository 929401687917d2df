package org.hydrobench.foil.design;

import static org.hydrobench.core.Numbers.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Remedy;
import org.hydrobench.foil.Shape;
import org.hydrobench.foil.Side;
import org.hydrobench.foil.design.SectionBrief.Goal;
import org.hydrobench.foil.viscous.ViscousFlow;

/** A section with its flows at the points of a brief, and how it measures up to that. */
public record Candidate(SectionBrief brief, Shape shape, List<Performance> flows) {
    /** The wedge of the trailing edge is measured over this much of the chord. */
    private static final double WEDGE_LENGTH = 0.01;

    /** A thickness that is this many times the least was the search's own choice. */
    static final double THICKER = 1.02;

    /** Whether it is clearly thicker than it must be. */
    public boolean isThicker() {
        return shape.thickness() > THICKER * brief.limits().thickness();
    }

    /** The highest inception number with the boundary layer; infinite if that has no solution at some point. */
    public double highestViscousInception() {
        return flows.stream().mapToDouble(Candidate::viscousInception).max().orElseThrow();
    }

    /** The highest inception number, each over its point's σ if that has one. */
    public double highestRelativeInception() {
        return flows.stream().mapToDouble(this::relativeInception).max().orElseThrow();
    }

    /** What the search lowers; infinite where the boundary layer has no solution. */
    public double goal() {
        return brief.goal() == Goal.DRAG
                ? meanDrag()
                : flows.stream()
                        .mapToDouble(flow -> Math.max(inception(flow), brief.viscousWeight() * viscousInception(flow))
                                / flow.point().sigma().orElse(1))
                        .max()
                        .orElseThrow();
    }

    /** The mean over the points; infinite if the boundary layer has no solution at one. */
    public double meanDrag() {
        return flows.stream()
                .mapToDouble(flow -> flow.viscous().map(ViscousFlow::cd).orElse(Double.POSITIVE_INFINITY))
                .average()
                .orElseThrow();
    }

    /** The inception number that counts for the goal: without the boundary layer, with it, or the higher of the two. */
    public double inception(Performance flow) {
        double potential = flow.potential().inception().sigma();
        return switch (brief.goal()) {
            case INCEPTION -> potential;
            case VISCOUS_INCEPTION -> viscousInception(flow);
            case DRAG -> Math.max(potential, viscousInception(flow));
        };
    }

    private static double viscousInception(Performance flow) {
        return flow.viscous().map(each -> each.outer().inception().sigma()).orElse(Double.POSITIVE_INFINITY);
    }

    private double relativeInception(Performance flow) {
        return inception(flow) / flow.point().sigma().orElse(1);
    }

    /** The angle between back and face at the trailing edge, in degrees. */
    public double edgeAngle() {
        double growth = thicknessAt(1 - WEDGE_LENGTH) - thicknessAt(1);
        return Math.toDegrees(2 * Math.atan(growth / (2 * WEDGE_LENGTH)));
    }

    private double thicknessAt(double x) {
        return shape.ordinate(Side.BACK, x) - shape.ordinate(Side.FACE, x);
    }

    /** The CM of the greatest size, in potential flow. */
    public double moment() {
        return flows.stream()
                .map(flow -> flow.potential().loads().cm())
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    boolean isAttached() {
        return flows.stream().allMatch(Performance::isAttached);
    }

    /** Whether the flow at the wall reverses at any point, if only in a bubble. */
    public boolean reverses() {
        return flows.stream().anyMatch(Performance::reverses);
    }

    /**
     * A limit that a section does not keep.
     *
     * @param wanted the limit, in words that follow "a section with"
     */
    public record Shortfall(String wanted, String found, Remedy remedy) {}

    /** The limits that it does not keep. */
    public List<Shortfall> shortfalls() {
        SectionLimits limits = brief.limits();
        List<Shortfall> all = new ArrayList<>();
        if (shape.thickness() < limits.thickness() || shape.thickness() > limits.greatestThickness()) {
            all.add(new Shortfall(
                    thickness(), "is " + format(shape.thickness(), 4) + " thick", SectionLimits.THICKNESS));
        }
        if (shape.noseRadius() < limits.noseRadius()) {
            all.add(new Shortfall(
                    noseRadius(), "has a nose radius of " + format(shape.noseRadius(), 3), SectionLimits.NOSE_RADIUS));
        }
        if (edgeAngle() < limits.edgeAngle()) {
            all.add(new Shortfall(
                    wedge(), "has a trailing edge of " + format(edgeAngle(), 3) + "°", SectionLimits.EDGE_ANGLE));
        }
        if (Math.abs(moment()) > limits.moment().orElse(Double.POSITIVE_INFINITY)) {
            all.add(new Shortfall(
                    momentLimit(), "has a CM of " + format(moment(), 3), Remedy.of("SectionDesign.moment")));
        }
        separation().or(this::cavitation).ifPresent(all::add);
        return all;
    }

    private Optional<Shortfall> separation() {
        return flows.stream()
                .filter(flow -> !flow.isAttached())
                .map(Performance::point)
                .max(Comparator.comparingDouble(point -> Math.abs(point.lift())))
                .map(point -> new Shortfall(
                        "an attached boundary layer at Re "
                                + format(point.layer().reynolds(), 3),
                        "separates at CL " + format(point.lift()),
                        Remedy.of("SectionDesign.reynolds")));
    }

    private Optional<Shortfall> cavitation() {
        return flows.stream()
                .filter(flow -> brief.hasSigma() && relativeInception(flow) > 1)
                .max(Comparator.comparingDouble(this::relativeInception))
                .map(flow -> new Shortfall(
                        "no cavitation at σ = " + format(flow.point().sigma().orElseThrow(), 3),
                        "cavitates below σ = " + format(inception(flow), 3) + " at CL "
                                + format(flow.point().lift()),
                        Remedy.of("SectionDesign.sigma")));
    }

    /** The refusal of a brief for which this is the nearest section. It names the limits that fail, and those that press. */
    InputException refusal() {
        SectionLimits limits = brief.limits();
        List<Shortfall> failed = separation().or(this::cavitation).map(List::of).orElseGet(this::shortfalls);
        List<String> wanted =
                new ArrayList<>(failed.stream().map(Shortfall::wanted).toList());
        List<Remedy> remedies =
                new ArrayList<>(failed.stream().map(Shortfall::remedy).toList());
        wanted.add(thickness());
        remedies.addAll(List.of(SectionLimits.THICKNESS, Remedy.of("SectionDesign.lifts")));
        if (limits.moment().isPresent()) {
            wanted.add(momentLimit());
        }
        if (limits.noseRadius() > SectionLimits.usualNoseRadius(limits.thickness())) {
            wanted.add(noseRadius());
        }
        if (limits.edgeAngle() > SectionLimits.usualEdgeAngle(limits.thickness(), limits.edgeThickness())) {
            wanted.add(wedge());
        }
        if (limits.symmetric()) {
            wanted.add("no camber");
        }
        List<String> lifts = DoubleStream.of(
                        brief.points().getFirst().lift(),
                        brief.points().getLast().lift())
                .distinct()
                .mapToObj(lift -> format(lift))
                .toList();
        return new InputException("no section was found for CL " + String.join(" to ", lifts) + " with "
                        + listed(wanted.stream().distinct().toList()) + ": the nearest "
                        + listed(failed.stream().map(Shortfall::found).toList()))
                .mendedBy(remedies.stream().distinct().toArray(Remedy[]::new));
    }

    private static String listed(List<String> parts) {
        return parts.size() == 1
                ? parts.getFirst()
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.getLast();
    }

    private String thickness() {
        String least = format(brief.limits().thickness(), 3);
        double greatest = brief.limits().greatestThickness();
        return "a thickness of "
                + (Double.isFinite(greatest) ? least + " to " + format(greatest, 3) : "at least " + least);
    }

    private String noseRadius() {
        return "a nose radius of at least " + format(brief.limits().noseRadius(), 3);
    }

    private String wedge() {
        return "a trailing edge of at least " + format(brief.limits().edgeAngle(), 3) + "°";
    }

    private String momentLimit() {
        return "a moment within ±" + format(brief.limits().moment().orElseThrow(), 3);
    }
}
