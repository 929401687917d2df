package org.hydrobench.variants.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.hydrobench.analysis.plot.Axis;
import org.hydrobench.analysis.plot.Grid;
import org.hydrobench.analysis.plot.Plot;
import org.hydrobench.analysis.plot.Series;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.support.Tables;
import org.hydrobench.analysis.sweep.Curves;
import org.hydrobench.analysis.sweep.Plots;
import org.hydrobench.core.Note;
import org.hydrobench.core.Remedy;
import org.hydrobench.model.ParameterStudy;
import org.hydrobench.model.VariantDesign;

/** Each output against each parameter, against the analysis's own sweep, and against each other output. */
final class VariantPlots {
    private static final int MOST_PLOTS = 40;
    private static final int FEWEST_FOR_MAP = 4;

    private final ParameterStudy study;
    private final VariantTable cases;
    private final List<Column> parameters;
    private final List<Column> outputs;
    /** The inputs that the analysis itself sweeps. */
    private final List<Column> swept;

    private VariantPlots(ParameterStudy study, VariantTable cases) {
        this.study = study;
        this.cases = cases;
        List<Column> varied = cases.parameters().stream()
                .filter(column -> cases.differs(column, cases.rows(), row -> 0))
                .toList();
        parameters = varied.isEmpty() ? cases.parameters() : varied;
        swept = cases.inputs().stream()
                .filter(column -> cases.differs(column, cases.rows(), cases::variantOf))
                .toList();
        outputs = cases.numericOutputs().stream()
                .filter(column -> !study.getOutputs().isEmpty()
                        || cases.differs(
                                column,
                                cases.rows()
                                        .filter(row -> cases.table().status(row).isOk()),
                                row -> cases.places()[row]))
                .toList();
    }

    static void add(ParameterStudy study, List<VariantTable> tables, Result.Builder result) {
        List<Supplier<Plot>> plots = new ArrayList<>();
        // Headlines are what an analysis is run for, so a table of them comes first.
        tables.reversed().forEach(table -> new VariantPlots(study, table).plan(plots));
        plots.stream().limit(MOST_PLOTS).map(Supplier::get).forEach(result::figure);
        if (plots.size() > MOST_PLOTS) {
            result.note(Note.info("The first " + MOST_PLOTS + " of " + plots.size() + " plots are drawn.")
                    .mendedBy(Remedy.of("ParameterStudy.outputs")));
        }
    }

    private void plan(List<Supplier<Plot>> plots) {
        for (Column output : outputs) {
            parameters.forEach(parameter -> plots.add(() -> againstParameter(output, parameter)));
        }
        boolean few = cases.variantOf(cases.table().rows() - 1) < Curves.MOST;
        for (Column output : outputs) {
            if (isPlane()) {
                plots.add(() -> map(output));
            } else if (few && swept.size() == 1 && swept.getFirst().type() != Column.Type.TEXT) {
                plots.add(() -> plot(swept.getFirst(), output, parameters, false, true));
            }
        }
        for (int y = 1; y < outputs.size() && !study.getOutputs().isEmpty(); y++) {
            Column output = outputs.get(y);
            outputs.subList(0, y).forEach(other -> plots.add(() -> plot(other, output, List.of(), true, false)));
        }
    }

    /** Points are joined only where nothing else changes between them. */
    private Plot againstParameter(Column output, Column parameter) {
        List<Column> others =
                parameters.stream().filter(other -> other != parameter).toList();
        boolean joined = study.getDesign() == VariantDesign.GRID || others.isEmpty();
        List<Column> fixed = new ArrayList<>(joined ? others : List.of());
        cases.labels(output).ifPresent(fixed::add);
        return plot(parameter, output, fixed, true, joined);
    }

    /**
     * One series for each combination of the fixed parameters. If there are too many to tell apart, all are one cloud.
     *
     * @param byPlace whether each of a variant's rows belongs to a series of its own
     */
    private Plot plot(Column x, Column y, List<Column> fixed, boolean byPlace, boolean joined) {
        List<Integer> rows = cases.rows()
                .filter(row -> !Double.isNaN(cases.table().number(x.id(), row)))
                .boxed()
                .toList();
        Collection<List<Integer>> groups = Tables.group(
                        rows,
                        row -> List.of(
                                byPlace ? cases.places()[row] : 0,
                                fixed.stream()
                                        .map(column -> cases.cell(column, row))
                                        .toList()))
                .values()
                .stream()
                .filter(group -> group.stream().anyMatch(row -> !Double.isNaN(cases.sound(y, row))))
                .toList();
        List<Series> series = groups.size() > Curves.MOST
                ? List.of(series(y.label(), x, y, rows, false))
                : groups.stream()
                        .map(group -> series(label(group, fixed, byPlace, y), x, y, group, joined))
                        .toList();
        return Plot.of(y.id() + "_" + x.id(), y.label() + " vs " + x.label(), axis(x), Plots.axis(y), series);
    }

    private Series series(String label, Column x, Column y, List<Integer> rows, boolean joined) {
        List<Integer> rising = rows.stream()
                .sorted(Comparator.comparingDouble(row -> cases.table().number(x.id(), row)))
                .toList();
        double[] xs = rising.stream()
                .mapToDouble(row -> cases.table().number(x.id(), row))
                .toArray();
        double[] ys = rising.stream().mapToDouble(row -> cases.sound(y, row)).toArray();
        return joined ? Plots.marked(label, xs, ys) : Series.points(label, xs, ys);
    }

    /** An input that follows a parameter, as Re does a length, names no series. */
    private String label(List<Integer> group, List<Column> fixed, boolean byPlace, Column y) {
        List<Integer> sound =
                group.stream().filter(row -> cases.table().status(row).isOk()).toList();
        List<Column> naming = new ArrayList<>(fixed);
        swept.stream()
                .filter(column ->
                        byPlace && !cases.differs(column, sound.stream().mapToInt(row -> row), row -> 0))
                .forEach(naming::add);
        List<String> words = new ArrayList<>(naming.stream()
                .map(column -> cases.describe(column, sound.getFirst()))
                .toList());
        if (byPlace && naming.size() == fixed.size() && !isOneRowEach()) {
            words.add("Row " + (cases.places()[group.getFirst()] + 1));
        }
        return words.isEmpty() ? y.label() : String.join(", ", words);
    }

    private Axis axis(Column column) {
        int index = cases.parameters().indexOf(column);
        return index >= 0 && study.getParameters().get(index).isLogarithmic()
                ? Axis.log(column.label(), column.unit())
                : Plots.axis(column);
    }

    private boolean isOneRowEach() {
        return Arrays.stream(cases.places()).allMatch(place -> place == 0);
    }

    private boolean isPlane() {
        return study.getDesign() == VariantDesign.GRID
                && parameters.size() == 2
                && isOneRowEach()
                && parameters.stream().allMatch(column -> levels(column).length >= FEWEST_FOR_MAP);
    }

    private double[] levels(Column parameter) {
        return Arrays.stream(cases.table().numbers(parameter.id()))
                .distinct()
                .sorted()
                .toArray();
    }

    private Plot map(Column output) {
        Column x = parameters.getFirst();
        Column y = parameters.getLast();
        double[] xs = levels(x);
        double[] ys = levels(y);
        double[] values = new double[xs.length * ys.length];
        cases.rows()
                .forEach(row -> values[
                                Arrays.binarySearch(xs, cases.table().number(x.id(), row)) * ys.length
                                        + Arrays.binarySearch(ys, cases.table().number(y.id(), row))] =
                        cases.sound(output, row));
        return Plot.of(
                output.id() + "_map",
                output.label() + " over " + x.label() + " and " + y.label(),
                axis(x),
                axis(y),
                List.of(new Grid(output.label(), output.unit(), xs, ys, values, new double[0])));
    }
}
