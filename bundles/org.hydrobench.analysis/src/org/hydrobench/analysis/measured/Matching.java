package org.hydrobench.analysis.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.sweep.Family;
import org.hydrobench.core.Monitor;
import org.hydrobench.core.Numbers;

/** Gives each measured point the curve that it belongs to, by what its row, its series and its user say. It never guesses. */
final class Matching {
    private static final int NAMED_CONDITIONS = 4;

    private static final Predicate<String> DESIGNATION =
            Pattern.compile("naca\\d{4,}").asMatchPredicate();

    private final Predictions predictions;
    private final List<MeasuredFile.Points> all;
    private final Terms told;

    private final Terms preamble;
    private final Map<MeasuredFile.Points, Terms> parsed = new IdentityHashMap<>();

    /** @param curve what the user says of all the points */
    Matching(Predictions predictions, List<MeasuredFile.Points> all, List<String> above, String curve) {
        preamble = Terms.stated(above, predictions.vocabulary());
        this.predictions = predictions;
        this.all = all;
        told = Terms.parse(curve, predictions.vocabulary());
    }

    /** Each quantity of each series, along whichever other gives most of its points a prediction. */
    List<Match> matches(Monitor monitor) {
        List<Match> matches = new ArrayList<>();
        for (MeasuredFile.Points points : all) {
            List<Match> along = new ArrayList<>();
            List<Match> across = new ArrayList<>();

            List<Column> measured = predictions.vocabulary().quantities().stream()
                    .filter(points::has)
                    .toList();
            for (Column y : measured) {
                monitor.checkCancelled();
                List<Predictions.Pool> pools = predictions.of(y, points::has);
                List<Match> best = pools.stream()
                        .map(pool -> matches(points, pool))
                        .max(Comparator.comparingInt(Matching::compared).thenComparingLong(Matching::places))
                        .orElse(List.of());
                (pools.stream().anyMatch(Predictions.Pool::isOfInput) ? along : across).addAll(best);
            }
            matches.addAll(along);
            matches.addAll(along.isEmpty() ? oneWay(across) : List.of());
        }
        return matches;
    }

    /** Two outputs are compared one way only: at equal lift if one is the lift, and else as they are plotted. */
    private List<Match> oneWay(List<Match> matches) {
        return matches.stream()
                .filter(match -> matches.stream()
                                .noneMatch(other ->
                                        other.x().equals(match.y()) && other.y().equals(match.x()))
                        || match.x().quantity().equals(Flow.CL.quantity())
                        || !match.y().quantity().equals(Flow.CL.quantity())
                                && predictions.plots().stream()
                                        .anyMatch(plot -> plot.x()
                                                .column()
                                                .quantity()
                                                .equals(match.x().quantity())))
                .toList();
    }

    private static int compared(List<Match> matches) {
        return matches.stream().mapToInt(match -> match.compared().length).sum();
    }

    /** How many values the points have along the curves: most along that which the test swept. */
    private static long places(List<Match> matches) {
        return matches.stream()
                .flatMapToDouble(match -> Arrays.stream(match.rows())
                        .mapToDouble(row -> match.points().value(match.x(), row)))
                .distinct()
                .count();
    }

    private Terms terms(MeasuredFile.Points points) {
        return parsed.computeIfAbsent(
                points, each -> preamble.and(Terms.parse(String.join(",", each.words()), predictions.vocabulary())));
    }

    private List<Match> matches(MeasuredFile.Points points, Predictions.Pool pool) {
        Terms stated = terms(points);
        List<Prediction> named = named(pool.curves(), stated);
        List<Column> conditions = named.stream()
                .flatMap(curve -> curve.terms().values().keySet().stream())
                .distinct()
                .filter(column -> !column.equals(pool.x()) && !column.equals(pool.y()))
                .filter(column -> predictions.matters(column, pool))
                .toList();
        List<Column> varied = conditions.stream().filter(this::varies).toList();
        Map<Map<Column, Double>, List<Match.Verdict>> known = new HashMap<>();
        Map<Match.Verdict, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < points.lines().length; row++) {
            if (Double.isNaN(points.value(pool.x(), row) + points.value(pool.y(), row))) {
                continue;
            }
            Map<Column, Double> values = new LinkedHashMap<>();
            for (Column column : conditions) {
                double own = points.value(column, row);
                double filed = Double.isNaN(own) ? stated.values().getOrDefault(column, own) : own;
                values.put(
                        column,
                        varied.contains(column) && !Double.isNaN(filed)
                                ? filed
                                : told.values().getOrDefault(column, filed));
            }
            values.values().removeIf(value -> value.isNaN());
            for (Match.Verdict verdict :
                    known.computeIfAbsent(values, key -> verdicts(named, key, pool.curves(), points))) {
                groups.computeIfAbsent(verdict, key -> new ArrayList<>()).add(row);
            }
        }
        List<Match> matches = new ArrayList<>();
        merged(groups)
                .forEach((verdict, rows) -> matches.add(new Match(
                        points,
                        String.join(", ", points.words()),
                        pool.x(),
                        pool.y(),
                        rows.stream().mapToInt(Integer::intValue).toArray(),
                        verdict,
                        verdict instanceof Match.Belongs belongs
                                ? rows.stream()
                                        .map(row -> belongs.curve().line().at(points.value(pool.x(), row)))
                                        .toList()
                                : List.of())));
        return matches;
    }

    /** The user may overrule the one condition of a whole file, but not give one to points that have several. */
    private boolean varies(Column condition) {
        return all.stream()
                                .flatMapToDouble(points -> IntStream.range(0, points.lines().length)
                                        .mapToDouble(row -> points.value(condition, row)))
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1
                || all.stream()
                                .map(points -> terms(points).values().get(condition))
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1;
    }

    /** Points at many other conditions count as one group. */
    private static Map<Match.Verdict, List<Integer>> merged(Map<Match.Verdict, List<Integer>> groups) {
        List<Match.Elsewhere> others = groups.keySet().stream()
                .filter(Match.Elsewhere.class::isInstance)
                .map(Match.Elsewhere.class::cast)
                .toList();
        if (others.size() > NAMED_CONDITIONS) {
            List<Integer> rows = others.stream()
                    .flatMap(other -> groups.getOrDefault(other, List.of()).stream())
                    .sorted()
                    .toList();
            others.forEach(groups::remove);
            groups.put(
                    new Match.Elsewhere(
                            others.getFirst().condition() + " and " + (others.size() - 1) + " more",
                            others.getFirst().predicted()),
                    rows);
        }
        return groups;
    }

    /** The curves that have the user's words, and those of the series's words that any curve has. */
    private List<Prediction> named(List<Prediction> curves, Terms stated) {
        List<Prediction> left = curves.stream()
                .filter(curve -> curve.terms().words().containsAll(told.words()))
                .toList();
        Predicate<String> isKnown =
                word -> curves.stream().anyMatch(curve -> curve.terms().words().contains(word));
        List<String> telling = stated.words().stream().filter(isKnown).toList();
        // Where one series names the predicted section, the others are of other sections.
        boolean foreign = !stated.words().isEmpty()
                && told.words().isEmpty()
                && all.stream()
                        .anyMatch(other ->
                                terms(other).words().stream().filter(isKnown).count() > telling.size());
        foreign |= told.words().isEmpty()
                && stated.words().stream().anyMatch(isKnown.negate().and(DESIGNATION))
                && curves.stream()
                        .allMatch(curve -> curve.terms().words().stream().anyMatch(DESIGNATION));
        return foreign
                ? List.of()
                : left.stream()
                        .filter(curve -> curve.terms().words().containsAll(telling))
                        .toList();
    }

    private List<Match.Verdict> verdicts(
            List<Prediction> named, Map<Column, Double> values, List<Prediction> curves, MeasuredFile.Points points) {
        if (named.isEmpty()) {
            return List.of(
                    told.words().isEmpty()
                                    || curves.stream()
                                            .anyMatch(curve ->
                                                    curve.terms().words().containsAll(told.words()))
                            ? new Match.Elsewhere(String.join(", ", points.words()), "")
                            : new Match.Undecided(labels(curves)));
        }
        List<Prediction> left = named.stream().anyMatch(curve -> !curve.isAside())
                ? named.stream().filter(curve -> !curve.isAside()).toList()
                : named;
        for (Map.Entry<Column, Double> value : values.entrySet()) {
            Column column = value.getKey();
            ToDoubleFunction<Prediction> distance = curve -> curve.terms().distance(column, value.getValue());
            Prediction nearest =
                    left.stream().min(Comparator.comparingDouble(distance)).orElseThrow();
            double least = distance.applyAsDouble(nearest);
            if (least > 1) {
                return List.of(new Match.Elsewhere(
                        words(column, value.getValue()),
                        words(column, nearest.terms().values().getOrDefault(column, Double.NaN))));
            }
            left = left.stream()
                    .filter(curve -> distance.applyAsDouble(curve) <= least)
                    .toList();
        }
        return left.stream().map(Prediction::subject).distinct().count() > 1
                ? List.of(new Match.Undecided(labels(left)))
                : left.stream().<Match.Verdict>map(Match.Belongs::new).toList();
    }

    private static String words(Column column, double value) {
        return Family.words(column, Double.valueOf(Numbers.format(value, 3)));
    }

    private static List<String> labels(List<Prediction> curves) {
        return curves.stream()
                .map(Prediction::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    /** Whether the points or their user give each of some terms, which set a picked case apart from its neighbours. */
    boolean tells(Terms picked, MeasuredFile.Points points) {
        return tells(picked, points, terms(points).and(told));
    }

    private static boolean tells(Terms picked, MeasuredFile.Points points, Terms stated) {
        return stated.words().containsAll(picked.words())
                && picked.values().keySet().stream()
                        .allMatch(
                                column -> points.has(column) || stated.values().containsKey(column));
    }

    /** Of some cases, by their terms, those that points are said to be of: for each condition the nearest. */
    List<Integer> cases(List<Terms> rows) {
        Set<Integer> found = new TreeSet<>();
        for (MeasuredFile.Points points : all) {
            Terms stated = terms(points).and(told);
            List<Integer> named = IntStream.range(0, rows.size())
                    .filter(row -> tells(rows.get(row), points, stated))
                    .boxed()
                    .toList();
            Set<Column> columns = named.stream()
                    .flatMap(row -> rows.get(row).values().keySet().stream())
                    .collect(Collectors.toSet());
            IntStream.range(0, points.lines().length)
                    .mapToObj(at -> columns.stream()
                            .collect(Collectors.toMap(
                                    column -> column,
                                    column -> points.has(column)
                                            ? points.value(column, at)
                                            : stated.values().getOrDefault(column, Double.NaN))))
                    .distinct()
                    .forEach(values -> {
                        ToDoubleFunction<Integer> distance = row -> values.entrySet().stream()
                                .mapToDouble(value -> rows.get(row).distance(value.getKey(), value.getValue()))
                                .max()
                                .orElse(0);
                        named.stream()
                                .filter(row -> distance.applyAsDouble(row) <= 1)
                                .min(Comparator.comparingDouble(distance))
                                .ifPresent(found::add);
                    });
        }
        return List.copyOf(found);
    }
}
