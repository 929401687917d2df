package org.hydrobench.variants.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hydrobench.analysis.quantity.Studies;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.support.Tables;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.units.Unit;
import org.hydrobench.core.units.Units;

/**
 * A table of a parameter study, with what each of its columns is.
 *
 * @param inputs the columns that tell one variant's rows apart
 * @param described by the id of each input and output
 * @param places each row's place among those of its variant, from 0
 */
record VariantTable(
        Table table,
        ParameterColumns varied,
        List<Column> inputs,
        List<Column> outputs,
        Map<String, Output> described,
        int[] places) {
    /**
     * @param labels the column of each variant's own label, where those differ
     * @param isOneQuantity whether its values may be ranked
     */
    record Output(Column column, Optional<Column> labels, boolean isOneQuantity) {}

    List<Column> parameters() {
        return varied.columns();
    }

    Optional<Column> labels(Column column) {
        return Optional.ofNullable(described.get(column.id())).flatMap(Output::labels);
    }

    /** What a column is in one row. */
    String label(Column column, int row) {
        return labels(column).map(labels -> table.text(labels.id(), row)).orElse(column.label());
    }

    boolean isOneQuantity(Column column) {
        return Optional.ofNullable(described.get(column.id()))
                .map(Output::isOneQuantity)
                .orElse(true);
    }

    /** From 0. */
    int variantOf(int row) {
        return (int) table.number(Studies.VARIANT.id(), row) - 1;
    }

    /** NaN in a row that is not ok, which belongs in no plot and no headline. */
    double sound(Column column, int row) {
        return table.status(row).isOk() ? table.number(column.id(), row) : Double.NaN;
    }

    IntStream rows() {
        return IntStream.range(0, table.rows());
    }

    /** The outputs that have a number in some row that is ok. */
    List<Column> numericOutputs() {
        return outputs.stream()
                .filter(column ->
                        column.type() != Column.Type.TEXT && rows().anyMatch(row -> !Double.isNaN(sound(column, row))))
                .toList();
    }

    Object cell(Column column, int row) {
        return Tables.cell(table, column, row);
    }

    /** "Speed 12 m/s", or a text as it is. */
    String describe(Column column, int row) {
        if (cell(column, row) instanceof Double number) {
            Unit unit = varied.shownUnit(column);
            return (column.label() + " "
                            + Numbers.format(Units.of(column.unit()).convert(number, unit)) + " " + unit.symbol())
                    .strip();
        }
        return table.text(column.id(), row);
    }

    /** Whether some of the rows that agree in a key differ in a column. */
    boolean differs(Column column, IntStream rows, IntFunction<Object> key) {
        Map<Object, Object> seen = new HashMap<>();
        return rows.anyMatch(row -> !seen.computeIfAbsent(key.apply(row), first -> cell(column, row))
                .equals(cell(column, row)));
    }
}
