package org.hydrobench.variants.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Headline;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Status;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.support.Tables;
import org.hydrobench.core.Note;

/**
 * What a parameter study needs of one variant's result.
 *
 * @param status that of the variant as a whole; its reason is the first of the notes
 * @param tables the ids of all its tables
 * @param columns those of the chosen table; none if the result lacks it
 * @param isFinal false where nothing was computed. That may be for want of memory or of a file's permission, so the next run
 *     tries again
 */
public record Outcome(
        Status status,
        List<Note> notes,
        List<String> tables,
        List<Column> columns,
        List<Line> lines,
        List<Headline> headlines,
        List<Result.Method> methods,
        boolean isFinal) {

    /** A row of the table. Each column has a Double, which is NaN for an empty cell, or a String. */
    public record Line(List<Object> cells, Status status, List<Note> notes) {}

    /** @param tableId empty for the main table */
    static Outcome of(Result result, String tableId) {
        Optional<Table> main = result.tables().stream().findFirst();
        Optional<Table> chosen = Outputs.table(result, tableId);
        List<Note> notes = new ArrayList<>(result.notes());
        Status status = Status.OK;
        for (Table cases : main.filter(table -> table.failures() > 0).stream().toList()) {
            int row = IntStream.range(0, cases.rows())
                    .filter(each -> !cases.status(each).isOk())
                    .findFirst()
                    .orElseThrow();
            Note reason = cases.notes(row).getFirst();
            status = cases.status(row);
            notes.addFirst(
                    cases.rows() == 1
                            ? reason
                            : reason.withText("Not ok in " + cases.failures() + " of its " + cases.rows() + " cases: "
                                    + reason.text()));
        }
        return new Outcome(
                status,
                notes,
                result.tables().stream().map(Table::id).toList(),
                chosen.map(Table::columns).orElse(List.of()),
                chosen.map(Outcome::lines).orElse(List.of()),
                result.headlines(),
                result.methods(),
                !result.isRefused());
    }

    private static List<Line> lines(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new Line(
                        table.columns().stream()
                                .map(column -> Tables.cell(table, column, row))
                                .toList(),
                        table.status(row),
                        table.notes(row)))
                .toList();
    }

    public static Outcome failure(Status status, Note reason) {
        return new Outcome(status, List.of(reason), List.of(), List.of(), List.of(), List.of(), List.of(), false);
    }

    /** The notes on its whole result, without the reason of its status. */
    public List<Note> remarks() {
        return status.isOk() ? notes : notes.subList(1, notes.size());
    }
}
