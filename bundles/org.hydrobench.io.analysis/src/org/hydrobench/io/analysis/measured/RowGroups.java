package org.hydrobench.io.analysis.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobench.analysis.measured.Vocabulary;
import org.hydrobench.analysis.support.Tables;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.units.Quantities;
import org.hydrobench.core.units.Units;
import org.hydrobench.io.DataSource;

/** The series among the rows of a table: by titles between them, and by columns that name a series or a condition. */
final class RowGroups {
    private static final int MOST_SERIES = 12;
    private static final int SHORTEST_SERIES = 3;
    private static final Pattern NAMES_A_SERIES = Pattern.compile(
            "series|serie|set|dataset|group|facility|lab|laboratory|source|author|reference|specimen|section|foil|airfoil|profile|propeller|coating|side|surface|model|case|condition|regime|name|label|method|line");
    private static final Pattern NAMES_A_BODY = Pattern.compile("section|foil|airfoil|profile|coating|specimen");
    private static final Pattern NAMES_NONE = Pattern.compile(
            ".*(quality|remark|comment|notes?|date|time|status|flag|operator|temp).*|t|run|repeat|rep|no|nr|id|point");

    private final DataSource source;
    private final Sheet sheet;

    /** The columns that were used to tell series apart. */
    final Set<Integer> used = new TreeSet<>();

    RowGroups(DataSource source, Sheet sheet) {
        this.source = source;
        this.sheet = sheet;
    }

    /**
     * The rows of each series, by its words.
     *
     * @param filter the cells that a row must have
     * @param others the columns that hold no quantity
     */
    Map<List<String>, List<Integer>> of(String filter, List<Integer> others) {
        List<String> titles = sheet.titles;
        List<Integer> rows = chosen(filter, titles);
        List<List<String>> names = new ArrayList<>(List.of(titles));
        for (int column : others) {
            List<String> cells = sheet.texts(column).stream().map(String::strip).toList();
            if (namesSeries(column, rows.stream().map(cells::get).toList(), rows)) {
                used.add(column);
                names.add(cells.stream()
                        .map(cell -> isNumber(cell) ? sheet.labels.get(column) + " " + cell.replace(',', '.') : cell)
                        .toList());
            }
        }
        return Tables.group(
                rows,
                row -> names.stream()
                        .map(each -> each.get(row))
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    private static boolean isNumber(String cell) {
        return cell.matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?");
    }

    private List<Integer> chosen(String filter, List<String> titles) {
        List<Integer> rows = IntStream.range(0, sheet.lines.length).boxed().toList();
        for (String term : Stream.of(filter.split("[;,]"))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList()) {
            String[] parts = term.split("\\h*=\\h*", 2);
            OptionalInt column = parts.length == 2 ? Roles.find(sheet.labels, parts[0]) : OptionalInt.empty();
            List<List<String>> columns = column.isPresent()
                    ? List.of(sheet.texts(column.getAsInt()))
                    : Stream.concat(
                                    Stream.of(titles),
                                    IntStream.range(0, sheet.labels.size()).mapToObj(sheet::texts))
                            .toList();
            String wanted = column.isPresent() ? parts[1] : term;
            rows = rows.stream()
                    .filter(row -> columns.stream()
                            .anyMatch(cells -> isSame(cells.get(row).strip(), wanted)))
                    .toList();
            if (rows.isEmpty()) {
                throw source.error("no row has " + term).mendedBy(Remedy.of("MeasuredData.rows"));
            }
        }
        return rows;
    }

    private static boolean isSame(String cell, String wanted) {
        try {
            return Quantities.parse(cell, Units.of("")) == Quantities.parse(wanted, Units.of(""));
        } catch (InputException words) {
            return Vocabulary.key(cell).equals(Vocabulary.key(wanted));
        }
    }

    /** A few values, which come in blocks unless the heading says that they name series. A condition's blocks overlap. */
    private boolean namesSeries(int column, List<String> cells, List<Integer> rows) {
        String heading = Vocabulary.key(sheet.labels.get(column));
        long distinct = cells.stream().distinct().count();
        if (distinct == 1 && NAMES_A_BODY.matcher(heading).matches()) {
            return true;
        }
        if (NAMES_A_SERIES.matcher(heading).matches()) {
            return distinct > 1
                            && (distinct <= MOST_SERIES || SHORTEST_SERIES * distinct <= cells.size())
                            && distinct < cells.size()
                    || cells.stream().allMatch(cell -> Vocabulary.side(cell).isPresent());
        }
        if (distinct <= 1
                || distinct > MOST_SERIES
                || cells.contains("")
                || NAMES_NONE.matcher(heading).matches()) {
            return false;
        }
        if (distinct < cells.size() && tellsRepeatsApart(cells, rows)) {
            return true;
        }
        long blocks = 1
                + IntStream.range(1, cells.size())
                        .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
                        .count();
        return SHORTEST_SERIES * blocks <= cells.size() && (!isNumber(cells.getFirst()) || startsAgain(rows));
    }

    /** Whether rows that agree in all their inputs differ in these cells. */
    private boolean tellsRepeatsApart(List<String> cells, List<Integer> rows) {
        List<double[]> inputs = sheet.roles.values().entrySet().stream()
                .filter(column -> column.getValue().quantities().getFirst().isInput())
                .map(column -> sheet.values(column.getKey()))
                .toList();
        List<List<Double>> places = rows.stream()
                .map(row -> inputs.stream().map(values -> values[row]).toList())
                .toList();
        return !inputs.isEmpty()
                && places.stream().distinct().count() < rows.size()
                && IntStream.range(0, rows.size())
                                .mapToObj(i -> List.of(places.get(i), cells.get(i)))
                                .distinct()
                                .count()
                        == rows.size();
    }

    /** Whether every quantity both rises and falls down the table, as it does where a sweep is repeated. */
    private boolean startsAgain(List<Integer> rows) {
        return sheet.roles.values().keySet().stream()
                .map(sheet::values)
                .allMatch(values -> IntStream.range(1, rows.size())
                                .mapToDouble(i -> Math.signum(values[rows.get(i)] - values[rows.get(i - 1)]))
                                .filter(sign -> Math.abs(sign) == 1)
                                .distinct()
                                .count()
                        != 1);
    }
}
