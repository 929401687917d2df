package org.hydrobench.analysis.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Row;
import org.hydrobench.analysis.result.Table;

/** Tables, columns and headlines from items that are at hand. */
public final class Tables {
    private Tables() {}

    /** A table with a row for each item. */
    public static <T> Table of(
            String id, String title, List<Column> columns, List<T> items, BiConsumer<T, Row> filler) {
        return Table.of(id, title, columns, items.size(), (index, row) -> filler.accept(items.get(index), row));
    }

    /** The items by a key, both in their first order. */
    public static <K, T> Map<K, List<T>> group(Collection<T> items, Function<T, K> key) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), each -> new ArrayList<>())
                .add(item));
        return groups;
    }

    /** A number or a text. */
    public static Object cell(Table table, Column column, int row) {
        return column.type() == Column.Type.TEXT
                ? table.text(column.id(), row)
                : Double.valueOf(table.number(column.id(), row));
    }

    public static <T> double[] values(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    public static String yesOrNo(boolean yes) {
        return yes ? "yes" : "no";
    }

    /** Headlines from the cells of a row, but for the empty ones. */
    public static void headlines(Result.Builder result, Table table, int row, List<Column> columns) {
        for (Column column : columns) {
            double value = table.number(column.id(), row);
            if (!Double.isNaN(value)) {
                result.headline(column.id(), column.label(), value, column.unit());
            }
        }
    }
}
