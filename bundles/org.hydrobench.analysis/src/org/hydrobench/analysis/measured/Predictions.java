package org.hydrobench.analysis.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobench.analysis.plot.Axis;
import org.hydrobench.analysis.plot.Grid;
import org.hydrobench.analysis.plot.Plot;
import org.hydrobench.analysis.plot.Series;
import org.hydrobench.analysis.quantity.Blades;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.quantity.Foils;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.sweep.Family;
import org.hydrobench.analysis.sweep.Plots;

/** The curves that a result predicts: those of its tables, and those that only its plots have. */
final class Predictions {
    /** Inputs that choose a method, and not what is predicted. */
    private static final Set<String> METHODS =
            Set.of("line", "model", "law", "form", "formula", "panels", "chordwise", "spanwise");

    private final Map<Table, Family> families = new LinkedHashMap<>();
    private final List<PlotQuantities> plots;
    private final Vocabulary vocabulary;
    private final Terms common;
    private final Map<Column, Object> settings;

    /**
     * Curves of one quantity against another.
     *
     * @param isOfInput whether they run along an input of their table
     */
    record Pool(Column x, Column y, List<Prediction> curves, boolean isOfInput) {}

    /** @param picked the inputs of the case that the result is the detail of, as terms; empty for a whole result */
    Predictions(Result result, Map<Column, Object> picked) {
        Map<Column, double[]> sorted = new LinkedHashMap<>();
        for (Table table : result.tables()) {
            families.put(table, new Family(table));
            for (Column column : numbers(table)) {
                sorted.merge(
                        column,
                        Arrays.stream(table.numbers(column.id()))
                                .filter(Double::isFinite)
                                .sorted()
                                .toArray(),
                        (first, more) -> DoubleStream.concat(Arrays.stream(first), Arrays.stream(more))
                                .sorted()
                                .toArray());
            }
        }
        sorted.values().removeIf(values -> values.length == 0);
        plots = result.figures().stream()
                .filter(Plot.class::isInstance)
                .map(plot -> PlotQuantities.of((Plot) plot, sorted))
                .toList();
        List<Column> ordinates = plots.stream()
                .flatMap(plot -> plot.ys().stream())
                .map(PlotQuantities.Along::column)
                .toList();
        List<Column> columns = new ArrayList<>(picked.keySet().stream()
                .filter(column -> column.type() != Column.Type.TEXT)
                .toList());
        columns.addAll(sorted.keySet());
        plots.forEach(plot -> columns.add(plot.x().column()));
        columns.addAll(ordinates);
        settings = Settings.of(result.provenance(), columns);
        columns.addAll(settings.keySet());
        if (columns.contains(Blades.ADVANCE_RATIO) && settings.containsKey(Settings.DIAMETER)) {
            columns.add(Flow.SPEED);
        }
        Set<String> abscissae =
                plots.stream().map(plot -> plot.x().column().quantity()).collect(Collectors.toSet());
        plots.stream()
                .filter(plot -> !plot.plot().equalScale())
                .forEach(plot ->
                        plot.ys().forEach(y -> abscissae.remove(y.column().quantity())));
        vocabulary = new Vocabulary(
                columns.stream()
                        .map(column -> abscissae.contains(column.quantity()) || Settings.isOfTheBody(column)
                                ? column.asInput()
                                : column)
                        .toList(),
                sorted);
        common = result.tables().stream()
                .limit(1)
                .filter(table -> table.rows() > 0)
                .map(table -> terms(table, IntStream.range(0, table.rows()).toArray()))
                .findFirst()
                .orElse(Terms.NONE)
                .and(terms(settings))
                .and(terms(picked));
    }

    private static List<Column> numbers(Table table) {
        return table.columns().stream()
                .filter(column -> column.type() != Column.Type.TEXT)
                .toList();
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Whether a condition must agree for the curves of a pool. One that tells cases apart always must. */
    boolean matters(Column condition, Pool pool) {
        return !settings.containsKey(condition) || Settings.matters(condition, pool.x, pool.y);
    }

    List<PlotQuantities> plots() {
        return plots;
    }

    /** The one column that stands for a quantity, in whichever table it is. */
    Column canonical(Column column) {
        return vocabulary.quantities().stream()
                .filter(each -> each.quantity().equals(column.quantity()))
                .findFirst()
                .orElse(column);
    }

    Terms terms(Map<Column, Object> cells) {
        Terms terms = Terms.NONE;
        for (Map.Entry<Column, Object> cell : cells.entrySet()) {
            if (cell.getValue() instanceof String text) {
                terms = terms.and(
                        new Terms(Map.of(), Terms.parse(text, vocabulary).words()));
            } else if (cell.getValue() instanceof Double number && !number.isNaN()) {
                terms = terms.and(new Terms(Map.of(canonical(cell.getKey()), number), Set.of()));
            }
        }
        return terms;
    }

    /** The inputs that some rows share. */
    private Terms terms(Table table, int[] rows) {
        Family family = family(table);
        Map<Column, Object> shared = new LinkedHashMap<>();
        table.columns().stream()
                .filter(column -> (column.isInput()
                                || Settings.isOfTheBody(column)
                                || family.axes().contains(column))
                        && family.isConstant(column, rows))
                .forEach(column -> shared.put(column, family.cell(column, rows[0])));
        return terms(shared);
    }

    private Family family(Table table) {
        return families.computeIfAbsent(table, Family::new);
    }

    /** The ways to predict a quantity from others that were measured with it: along an input if there is one. */
    List<Pool> of(Column y, Predicate<Column> isMeasured) {
        List<Pool> pools = new ArrayList<>();
        if (Settings.isSpeed(y) || Settings.isOfTheBody(y)) {
            return pools;
        }
        for (Table table : families.keySet()) {
            find(table, y)
                    .filter(column -> !column.isInput())
                    .ifPresent(output -> numbers(table).stream()
                            .filter(x -> isMeasured.test(x)
                                    && !x.equals(output)
                                    && (x.isInput() || Settings.isSpeed(x) || isPlotted(x, y) || isPlotted(y, x)))
                            .forEach(x -> fromTable(table, x, output).ifPresent(pools::add)));
        }
        for (PlotQuantities plot : plots) {
            Column x = canonical(plot.x().column());
            if (isMeasured.test(x) && pools.stream().noneMatch(pool -> pool.x.equals(x))) {
                List<Prediction> lines = drawn(x, y);
                if (!lines.isEmpty()) {
                    pools.add(new Pool(x, y, lines, x.isInput()));
                }
            }
        }
        return pools.stream().anyMatch(Pool::isOfInput)
                ? pools.stream().filter(Pool::isOfInput).toList()
                : pools;
    }

    private static Optional<Column> find(Table table, Column quantity) {
        return numbers(table).stream()
                .filter(column -> column.quantity().equals(quantity.quantity()))
                .findFirst();
    }

    private boolean isPlotted(Column x, Column y) {
        return plots.stream()
                .anyMatch(plot -> !plot.plot().equalScale()
                        && plot.x().column().quantity().equals(x.quantity())
                        && plot.ys().stream()
                                .anyMatch(along -> along.column().quantity().equals(y.quantity())));
    }

    private Optional<Pool> fromTable(Table table, Column x, Column y) {
        Family family = family(table);
        Optional<Column> along = family.along(x);
        List<int[]> curves = family.curves(along);
        if (curves.isEmpty()
                || !x.isInput() && along.isEmpty()
                || family.axes().isEmpty() && table.rows() > 1
                || !curves.stream().allMatch(family::isCurve)) {
            return Optional.empty();
        }
        List<Prediction> drawn = drawn(canonical(x), canonical(y));
        List<Prediction> aside = new ArrayList<>(drawn);
        List<Prediction> predictions = new ArrayList<>();
        for (int[] rows : curves) {
            Prediction.Line line =
                    new Prediction.Line(family.sound(x, rows), family.sound(y, rows), isLog(x), isLog(y));
            // A formula that is drawn through the cases knows what lies between them.
            List<Prediction> through =
                    drawn.stream().filter(other -> line.liesOn(other.line())).toList();
            aside.removeAll(through);
            String subject = family.axes().stream()
                    .filter(axis -> !METHODS.contains(axis.quantity()) && !along.equals(Optional.of(axis)))
                    .map(axis -> family.cell(axis, rows[0]).toString())
                    .collect(Collectors.joining("|"));
            Terms named = through.size() == 1
                    ? new Terms(Map.of(), through.getFirst().terms().words())
                    : Terms.NONE;
            predictions.add(new Prediction(
                    family.label(rows[0], along),
                    subject,
                    common.and(named).and(terms(table, rows)),
                    false,
                    through.size() == 1 && through.getFirst().line().x.length > rows.length
                            ? through.getFirst().line()
                            : line));
        }
        aside.stream().filter(Prediction::isAside).forEach(predictions::add);
        return Optional.of(new Pool(canonical(x), canonical(y), predictions, x.isInput() || Settings.isSpeed(x)));
    }

    private boolean isLog(Column column) {
        return Plots.axis(column).scale() == Axis.Scale.LOG
                || plots.stream()
                        .anyMatch(plot -> plot.plot().x().scale() == Axis.Scale.LOG
                                        && plot.x().column().quantity().equals(column.quantity())
                                || plot.plot().y().scale() == Axis.Scale.LOG
                                        && plot.ys()
                                                .getFirst()
                                                .column()
                                                .quantity()
                                                .equals(column.quantity()));
    }

    /** The lines of the first plot that has any of one quantity against another. Dashed ones beside solid ones stand aside. */
    private List<Prediction> drawn(Column x, Column y) {
        for (PlotQuantities plot : plots) {
            List<Prediction> lines = new ArrayList<>();
            for (PlotQuantities.Along along : plot.ys()) {
                if (!plot.plot().equalScale()
                        && canonical(plot.x().column()).equals(x)
                        && canonical(along.column()).equals(y)
                        && plot.plot().layers().stream().noneMatch(Grid.class::isInstance)) {
                    boolean solid = along.series().stream().anyMatch(Predictions::isSolid);
                    along.series().stream()
                            .filter(series -> isSolid(series) || series.style() == Series.Style.DASHED)
                            .forEach(series -> lines.addAll(branches(series, plot, along, solid && !isSolid(series))));
                }
            }
            if (!lines.isEmpty()) {
                return lines;
            }
        }
        return List.of();
    }

    private static boolean isSolid(Series series) {
        return series.style() == Series.Style.LINE || series.style() == Series.Style.LINE_AND_POINTS;
    }

    /** A line round a section starts at the trailing edge of the back, and so is two curves that meet at the nose. */
    private List<Prediction> branches(Series series, PlotQuantities plot, PlotQuantities.Along along, boolean aside) {
        double[] x = Arrays.stream(series.x())
                .map(value -> value / plot.x().factor())
                .toArray();
        double[] y =
                Arrays.stream(series.y()).map(value -> value / along.factor()).toArray();
        int nose = IntStream.range(0, x.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> x[i]))
                .orElse(0);
        boolean round = plot.x().column().quantity().equals(Foils.X_OVER_C.quantity())
                && nose > x.length / 4
                && nose < 3 * x.length / 4;
        List<Prediction> branches = new ArrayList<>();
        for (String side : round ? List.of("back", "face") : List.of("")) {
            int from = side.equals("face") ? nose : 0;
            int to = side.equals("back") ? nose + 1 : x.length;
            String label = Stream.of(series.label(), side)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            branches.add(new Prediction(
                    label,
                    label,
                    common.and(Terms.parse(label, vocabulary)),
                    aside,
                    new Prediction.Line(
                            Arrays.copyOfRange(x, from, to),
                            Arrays.copyOfRange(y, from, to),
                            isLog(plot.x().column()),
                            isLog(along.column()))));
        }
        return branches;
    }
}
