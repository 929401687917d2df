package org.hydrobench.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.support.Tables;

/**
 * The rows of any table as a family of curves. Its axes are the inputs that vary by themselves: a Reynolds number that
 * only follows the speed is none.
 */
public final class Family {
    private final Table table;
    private final Map<Column, int[]> codes = new LinkedHashMap<>();
    private final List<Column> axes = new ArrayList<>();

    public Family(Table table) {
        this.table = table;
        table.columns().stream()
                .filter(Column::isInput)
                .forEach(column -> codes.put(column, codes(row -> cell(column, row))));
        List<Column> inputs = new ArrayList<>(codes.keySet());
        Map<Column, Integer> counts = new HashMap<>();
        codes.forEach((column, values) -> counts.put(column, count(values)));
        inputs.sort(Comparator.comparing((Column column) -> column.type() != Column.Type.TEXT)
                .thenComparing(column -> counts.getOrDefault(column, 0)));
        int[] cases = new int[table.rows()];
        for (Column input : inputs) {
            int[] finer = crossed(cases, input);
            if (count(finer) > count(cases)) {
                axes.add(input);
                cases = finer;
            }
        }
        int[] byInputs = cases;
        if (count(byInputs) < table.rows() && !inputs.isEmpty()) {
            table.columns().stream()
                    .filter(column -> !column.isInput() && tellsApart(byInputs, column))
                    .findFirst()
                    .ifPresent(axes::addFirst);
        }
    }

    /** Whether an output of a few values, such as a pipe's roughness, is all that is lacking to tell every row from the others. */
    private boolean tellsApart(int[] cases, Column output) {
        int[] own = codes(row -> cell(output, row));
        boolean tells = count(own) <= Curves.MOST
                && count(codes(row -> (long) cases[row] * table.rows() + own[row])) == table.rows()
                && count(own) * count(cases) == table.rows();
        if (tells) {
            codes.put(output, own);
        }
        return tells;
    }

    /** A number or a text. */
    public Object cell(Column column, int row) {
        return Tables.cell(table, column, row);
    }

    private int[] codes(IntFunction<Object> value) {
        Map<Object, Integer> seen = new HashMap<>();
        return IntStream.range(0, table.rows())
                .map(row -> seen.computeIfAbsent(value.apply(row), key -> seen.size()))
                .toArray();
    }

    private int[] crossed(int[] groups, Column input) {
        int[] own = codes.getOrDefault(input, groups);
        return codes(row -> (long) groups[row] * table.rows() + own[row]);
    }

    private static int count(int[] values) {
        return Arrays.stream(values).max().orElse(-1) + 1;
    }

    /** Names first, then numbers from the fewest values to the most. */
    public List<Column> axes() {
        return axes;
    }

    /** The axis along which a column changes: itself, or else the longest that it follows. */
    public Optional<Column> along(Column column) {
        return axes.contains(column)
                ? Optional.of(column)
                : axes.reversed().stream()
                        .filter(axis -> axis.type() != Column.Type.TEXT)
                        .filter(axis -> curves(Optional.of(axis)).stream().anyMatch(rows -> !isConstant(column, rows)))
                        .findFirst();
    }

    /** The rows of each curve, rising along an axis. Without one, each case stands alone. */
    public List<int[]> curves(Optional<Column> along) {
        int[] groups = new int[table.rows()];
        for (Column axis : axes) {
            groups = along.equals(Optional.of(axis)) ? groups : crossed(groups, axis);
        }
        int[] curve = groups;
        double[] order = along.map(axis -> table.numbers(axis.id())).orElse(new double[table.rows()]);
        return Tables.group(IntStream.range(0, table.rows()).boxed().toList(), row -> curve[row]).values().stream()
                .map(rows -> rows.stream()
                        .sorted(Comparator.comparingDouble(row -> order[row]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toList();
    }

    public boolean isConstant(Column column, int[] rows) {
        return Arrays.stream(rows).allMatch(row -> cell(column, row).equals(cell(column, rows[0])));
    }

    /** False for rows that only sample a space, as random variants do: no line may join them. */
    public boolean isCurve(int[] rows) {
        return codes.keySet().stream()
                .allMatch(
                        input -> input.type() == Column.Type.TEXT ? isConstant(input, rows) : runsOneWay(input, rows));
    }

    private boolean runsOneWay(Column input, int[] rows) {
        return IntStream.range(1, rows.length)
                        .mapToDouble(i ->
                                Math.signum(table.number(input.id(), rows[i]) - table.number(input.id(), rows[i - 1])))
                        .filter(sign -> Math.abs(sign) == 1)
                        .distinct()
                        .count()
                < 2;
    }

    /** What tells a row's curve from the others, as in {@code NACA 0012, Re 3e6}. */
    public String label(int row, Optional<Column> along) {
        return axes.stream()
                .filter(axis -> !along.equals(Optional.of(axis)))
                .map(axis -> words(axis, cell(axis, row)))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** A value as legends word it. */
    public static String words(Column column, Object value) {
        return !(value instanceof Double number)
                ? value.toString()
                : number.isNaN() ? "" : SweepAxis.of(column, number).words(0);
    }

    /** A column at some rows, with a gap at each that is not ok. */
    public double[] sound(Column column, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row ->
                        column.isInput() || table.status(row).isOk() ? table.number(column.id(), row) : Double.NaN)
                .toArray();
    }
}
