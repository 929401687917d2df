package org.hydrobench.foil.analysis.internal;

import static org.hydrobench.core.Numbers.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobench.analysis.plot.Axis;
import org.hydrobench.analysis.plot.Plot;
import org.hydrobench.analysis.plot.Series;
import org.hydrobench.analysis.quantity.Cavities;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.quantity.Foils;
import org.hydrobench.analysis.quantity.Shapes;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.support.DesignStudy;
import org.hydrobench.analysis.sweep.Plots;
import org.hydrobench.core.Note;
import org.hydrobench.core.Remedy;
import org.hydrobench.foil.Inception;
import org.hydrobench.foil.PanelMethod;
import org.hydrobench.foil.Shape;
import org.hydrobench.foil.WettedFlow;
import org.hydrobench.foil.design.Candidate;
import org.hydrobench.foil.design.Performance;
import org.hydrobench.foil.design.SectionBrief;
import org.hydrobench.foil.design.SectionBrief.Goal;
import org.hydrobench.foil.viscous.ViscousFlow;
import org.hydrobench.model.ModelFactory;
import org.hydrobench.model.Section;
import org.hydrobench.model.SectionDesign;
import org.hydrobench.model.SectionPoint;
import org.hydrobench.model.meta.Elements;

/** A section before and after its design. */
final class SectionDesignReport {
    private static final String DESIGNED = "designed";
    private static final Column LIFT = Flow.CL.asInput();

    /** The bucket is drawn this far beyond the lifts of the design. */
    private static final double BUCKET_OVERHANG = 0.1;

    private static final int BUCKET_POINTS = 81;

    /** The search aims to keep the viscous inception number within a tenth of the inviscid one. */
    private static final double NOTED_EXCESS = 1.11;

    private final SectionDesign analysis;
    private final SectionBrief brief;
    private final Candidate before;
    private final Candidate after;
    private final List<Candidate> both;

    SectionDesignReport(SectionDesign analysis, Candidate before, Candidate after) {
        this.analysis = analysis;
        this.before = before;
        this.after = after;
        brief = after.brief();
        both = List.of(before, after);
    }

    Result result() {
        Result.Builder result = Result.builder().table(flows()).table(shapes());
        if (brief.goal() == Goal.DRAG) {
            dragHeadlines(result);
            inceptionHeadlines(result);
        } else {
            inceptionHeadlines(result);
            dragHeadlines(result);
        }
        Shape shape = after.shape();
        result.headline("thickness", "Thickness / c", shape.thickness(), "")
                .figure(bucket())
                .figure(Drawings.toScale("section", "Sections", each(this::outline)))
                .figure(pressure("cp_highest", brief.points().size() - 1));
        if (brief.points().size() > 1) {
            result.figure(pressure("cp_lowest", 0));
        }
        result.figure(Plot.of("drag", "Drag", Plots.axis(LIFT), Plots.axis(Flow.CD), each(this::drag)))
                .attachment(
                        analysis.getId() + ".dat",
                        "Selig coordinates of the designed section",
                        out -> Exports.selig(shape.name(), outline(after), out));
        DesignStudy.attach(result, analysis.getId() + "-section", "The designed section", element());
        return result.notes(notes()).build();
    }

    private String label(Candidate section) {
        String start = Elements.label(analysis.getSection());
        return section == after ? DESIGNED : start.equals(DESIGNED) ? "start" : start;
    }

    private List<Series> each(Function<Candidate, Series> curve) {
        return both.stream().map(curve).toList();
    }

    private Table flows() {
        List<Column> columns = new ArrayList<>(List.of(
                Foils.SECTION,
                LIFT,
                Flow.ALPHA.asOutput(),
                Cavities.SIGMA_INCEPTION,
                Foils.SIDE,
                Cavities.X_INCEPTION,
                Flow.CM,
                Flow.REYNOLDS.asOutput(),
                Shapes.ALPHA_VISCOUS,
                Shapes.SIGMA_VISCOUS,
                Flow.CD));
        if (brief.hasSigma()) {
            columns.add(Flow.SIGMA.asOutput());
        }
        int points = brief.points().size();
        return Table.of("design", "Before and after", columns, 2 * points, (index, row) -> {
            Candidate section = both.get(index / points);
            fill(row.set(Foils.SECTION, label(section)), section.flows().get(index % points));
        });
    }

    private static void fill(Row row, Performance flow) {
        Inception inception = flow.potential().inception();
        row.set(LIFT, flow.point().lift())
                .set(Flow.ALPHA.asOutput(), flow.potential().alpha())
                .set(Cavities.SIGMA_INCEPTION, inception.sigma())
                .set(Foils.SIDE, FoilColumns.word(inception.side()))
                .set(Cavities.X_INCEPTION, inception.x())
                .set(Flow.CM, flow.potential().loads().cm())
                .set(Flow.REYNOLDS, flow.point().layer().reynolds())
                .notes(flow.potential().notes());
        flow.point().sigma().ifPresent(sigma -> row.set(Flow.SIGMA, sigma));
        flow.viscous()
                .ifPresentOrElse(
                        viscous -> row.set(Shapes.ALPHA_VISCOUS, viscous.outer().alpha())
                                .set(
                                        Shapes.SIGMA_VISCOUS,
                                        viscous.outer().inception().sigma())
                                .set(Flow.CD, viscous.cd())
                                .notes(viscous.notes()),
                        () -> row.note(Note.info("no viscous flow with this lift was found")));
    }

    private Table shapes() {
        List<Column> columns = List.of(
                Foils.SECTION,
                Foils.THICKNESS,
                Foils.THICKNESS_POSITION,
                Foils.CAMBER,
                Foils.NOSE_RADIUS,
                Foils.TRAILING_EDGE_GAP,
                Shapes.EDGE_ANGLE,
                Foils.SECTION_AREA);
        return Table.of("sections", "Sections", columns, both.size(), (index, row) -> {
            Shape shape = both.get(index).shape();
            row.set(Foils.SECTION, label(both.get(index)))
                    .set(Foils.THICKNESS, shape.thickness())
                    .set(Foils.THICKNESS_POSITION, shape.thicknessPosition())
                    .set(Foils.CAMBER, shape.camber())
                    .set(Foils.NOSE_RADIUS, shape.noseRadius())
                    .set(Foils.TRAILING_EDGE_GAP, shape.trailingEdgeGap())
                    .set(Shapes.EDGE_ANGLE, both.get(index).edgeAngle())
                    .set(Foils.SECTION_AREA, shape.area());
        });
    }

    private static double highestInception(Candidate section) {
        return section.flows().stream().mapToDouble(section::inception).max().orElseThrow();
    }

    private void inceptionHeadlines(Result.Builder result) {
        if (brief.hasSigma()) {
            pair(
                    result,
                    "inception_over_sigma",
                    "Highest inception over σ (cavitates above 1)",
                    Candidate::highestRelativeInception);
        }
        pair(result, "sigma_inception", "Highest σ at inception", SectionDesignReport::highestInception);
        if (brief.goal() == Goal.INCEPTION) {
            result.headline(Shapes.SIGMA_VISCOUS.id(), "With the boundary layer", after.highestViscousInception(), "");
        }
    }

    private void dragHeadlines(Result.Builder result) {
        pair(result, "cd", "Mean CD", Candidate::meanDrag);
    }

    private void pair(Result.Builder result, String id, String label, ToDoubleFunction<Candidate> value) {
        result.headline(id, label, value.applyAsDouble(after), "");
        if (Double.isFinite(value.applyAsDouble(before))) {
            result.headline(id + "_before", label + ", before", value.applyAsDouble(before), "");
        }
    }

    private Series outline(Candidate section) {
        return Series.line(label(section), section.shape().x(), section.shape().y());
    }

    private double[] lifts() {
        return after.flows().stream().mapToDouble(flow -> flow.point().lift()).toArray();
    }

    private Plot bucket() {
        double lowest = brief.points().getFirst().lift() - BUCKET_OVERHANG;
        double range = brief.points().getLast().lift() + BUCKET_OVERHANG - lowest;
        double[] lifts = IntStream.range(0, BUCKET_POINTS)
                .mapToDouble(i -> lowest + range * i / (BUCKET_POINTS - 1))
                .toArray();
        List<Series> curves = new ArrayList<>(each(section -> {
            var method =
                    PanelMethod.unbounded(section.flows().getFirst().potential().panelling());
            return Series.line(
                    label(section),
                    lifts,
                    Arrays.stream(lifts)
                            .map(lift -> Performance.potential(method, lift)
                                    .inception()
                                    .sigma())
                            .toArray());
        }));
        curves.addAll(each(section -> Series.points(
                label(section) + ", viscous",
                lifts(),
                viscous(section, flow -> flow.outer().inception().sigma()))));
        if (brief.hasSigma()) {
            curves.add(Series.of(
                    "σ of the water",
                    Series.Style.GUIDE,
                    lifts(),
                    brief.points().stream()
                            .mapToDouble(point -> point.sigma().orElseThrow())
                            .toArray()));
        }
        return Plot.of("bucket", "Cavitation bucket", Plots.axis(LIFT), Plots.axis(Cavities.SIGMA_INCEPTION), curves);
    }

    private static double[] viscous(Candidate section, Function<ViscousFlow, Double> value) {
        return section.flows().stream()
                .mapToDouble(flow -> flow.viscous().map(value).orElse(Double.NaN))
                .toArray();
    }

    private Series drag(Candidate section) {
        return Plots.marked(label(section), lifts(), viscous(section, ViscousFlow::cd));
    }

    private Plot pressure(String id, int point) {
        return Plot.of(
                id,
                "Pressure at CL " + format(brief.points().get(point).lift(), 3),
                Drawings.CHORDWISE,
                Axis.inverted(Flow.CP.label(), ""),
                each(section -> {
                    WettedFlow flow = section.flows().get(point).potential();
                    return Series.line(
                            label(section),
                            Drawings.x(flow.panelling()),
                            Arrays.stream(flow.vorticity())
                                    .map(speed -> 1 - speed * speed)
                                    .toArray());
                }));
    }

    private Section element() {
        Section section = ModelFactory.eINSTANCE.createSection();
        section.setName(after.shape().name());
        section.setChord(analysis.getSection().getChord());
        section.setSpan(analysis.getSection().getSpan());
        section.setCoating(analysis.getSection().getCoating());
        double[] x = after.shape().x();
        double[] y = after.shape().y();
        for (int i = 0; i < x.length; i++) {
            SectionPoint point = ModelFactory.eINSTANCE.createSectionPoint();
            point.setX(x[i]);
            point.setY(y[i]);
            section.getPoints().add(point);
        }
        return section;
    }

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (analysis.getGreatestThickness() == null && after.isThicker()) {
            notes.add(Note.info("the search made the section "
                            + format(after.shape().thickness(), 3) + " thick, where "
                            + format(brief.limits().thickness(), 3) + " is the least")
                    .mendedBy(Remedy.of("greatestThickness")));
        }
        double excess = after.highestViscousInception() / highestInception(after);
        if (brief.goal() == Goal.INCEPTION && excess > NOTED_EXCESS) {
            notes.add(Note.warning(
                            "with the boundary layer the highest inception number is " + format(100 * (excess - 1), 2)
                                    + " % higher, " + format(after.highestViscousInception(), 3))
                    .mendedBy(Remedy.of("SectionDesign.viscous").to("true")));
        }
        if (after.reverses()) {
            notes.add(Note.info("the laminar layer separates in a bubble and comes back to the wall, at CL "
                    + after.flows().stream()
                            .filter(Performance::reverses)
                            .map(flow -> format(flow.point().lift(), 3))
                            .collect(Collectors.joining(", "))));
        }
        if (brief.goal() == Goal.DRAG && !brief.hasSigma()) {
            notes.add(Note.warning("with no cavitation number and no speed, the drag was lowered whatever cavitates")
                    .mendedBy(Remedy.of("SectionDesign.sigma")));
        }
        after.flows().stream()
                .filter(flow -> flow.viscous().orElseThrow().outer().inception().sigma()
                        > flow.point().sigma().orElse(Double.POSITIVE_INFINITY))
                .findFirst()
                .ifPresent(flow -> notes.add(Note.warning("with its boundary layer the section cavitates at CL "
                                + format(flow.point().lift(), 3) + ", though in potential flow it does not")
                        .mendedBy(Remedy.of("SectionDesign.viscous").to("true"))));
        if (before.goal() < after.goal()) {
            List<Candidate.Shortfall> failed = before.shortfalls();
            notes.add(
                    failed.isEmpty()
                            ? Note.warning("the search found nothing better than the start, which keeps the limits too")
                                    .mendedBy(Remedy.of("restarts"))
                            : Note.info("the start does better, but lacks "
                                    + failed.getFirst().wanted()));
        }
        return notes;
    }
}
