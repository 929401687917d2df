package org.hydrobench.foil.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hydrobench.analysis.plot.Grid;
import org.hydrobench.analysis.plot.Layer;
import org.hydrobench.analysis.plot.Plot;
import org.hydrobench.analysis.plot.Series;
import org.hydrobench.analysis.quantity.Cavities;
import org.hydrobench.analysis.quantity.Flow;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.sweep.Cases;
import org.hydrobench.analysis.sweep.SweepMap;
import org.hydrobench.core.Note;
import org.hydrobench.foil.cavity.CavityRegime;

/** Maps over the angle of attack and the cavitation number or speed, with the lines between the regimes. */
final class Maps {
    private static final int MOST_MAPS = 4;
    private static final double[] LENGTH_LEVELS = {0.05, 0.1, 0.2, 0.3, 0.5, 0.75};

    /** The colours end at this length, or a supercavity would leave one colour for all partial cavities. */
    private static final int LONGEST = 2;

    private static final List<String> REGIMES =
            Arrays.stream(CavityRegime.values()).map(FoilColumns::word).toList();

    private Maps() {}

    static void addTo(Result.Builder result, FoilSweep sweep, Table table) {
        List<Cases.Case> origins = sweep.cases()
                .origins(sweep.alpha(), sweep.loading())
                .limit(MOST_MAPS + 1)
                .toList();
        for (int i = 0; i < Math.min(origins.size(), MOST_MAPS); i++) {
            SweepMap map = new SweepMap(table, origins.get(i), sweep.alpha(), sweep.loading());
            Series inception = map.line("Inception", Series.Style.LINE, cases -> inception(map, cases));
            List<Series> lines = new ArrayList<>(List.of(inception));
            Stream.concat(
                            Stream.of(map.line(
                                    "Edge of supercavitation", Series.Style.DASHED, cases -> lastOpen(map, cases))),
                            regimeLines(map))
                    .filter(line -> Arrays.stream(line.y()).anyMatch(Double::isFinite))
                    .forEach(lines::add);
            for (Column value : List.of(Cavities.CAVITY_LENGTH, Flow.CL, Flow.CD)) {
                double[] levels = value == Cavities.CAVITY_LENGTH ? LENGTH_LEVELS.clone() : new double[0];
                Plot plot = map.plot(value.id() + (i == 0 ? "_map" : "_map_" + (i + 1)), value, levels, lines);
                result.figure(value == Cavities.CAVITY_LENGTH ? capped(plot) : plot);
            }
        }
        if (origins.size() > MOST_MAPS) {
            result.note(
                    Note.info("the maps show only the first " + MOST_MAPS + " sections, Reynolds numbers or models"));
        }
    }

    /** Only free streamlines have regimes. */
    private static Stream<Series> regimeLines(SweepMap map) {
        if (!map.table().columns().contains(Cavities.CAVITY_REGIME)) {
            return Stream.empty();
        }
        return Stream.of(
                edgeLine("Shedding begins", map, row -> regime(map, row) >= CavityRegime.SHEDDING.ordinal()),
                edgeLine("Supercavitation begins", map, row -> regime(map, row) >= CavityRegime.SUPER.ordinal()),
                edgeLine("Choking", map, row -> map.table().status(row).equals(Flows.CHOKED)));
    }

    private static Series edgeLine(String label, SweepMap map, IntPredicate property) {
        return map.line(label, Series.Style.DASHED, cases -> edge(map, cases, property));
    }

    private static Plot capped(Plot map) {
        if (!(map.layers().getFirst() instanceof Grid grid)
                || Arrays.stream(grid.values()).noneMatch(length -> length > LONGEST)) {
            return map;
        }
        List<Layer> layers = new ArrayList<>(map.layers());
        layers.set(
                0,
                new Grid(
                        grid.label() + ", up to " + LONGEST,
                        grid.unit(),
                        grid.x(),
                        grid.y(),
                        Arrays.stream(grid.values())
                                .map(length -> Math.min(length, LONGEST))
                                .toArray(),
                        grid.levels()));
        return Plot.of(map.id(), map.title(), map.x(), map.y(), layers);
    }

    /** The rank of a row's regime. A choked flow is beyond them all, and any other without values before them. */
    private static int regime(SweepMap map, int row) {
        Table table = map.table();
        if (table.status(row).equals(Flows.CHOKED)) {
            return CavityRegime.values().length;
        }
        return REGIMES.indexOf(table.text(Cavities.CAVITY_REGIME.id(), row));
    }

    /** The loading halfway between an angle's last case that lacks a property and the first that has it. */
    private static double edge(SweepMap map, List<Cases.Case> cases, IntPredicate property) {
        for (int j = 1; j < cases.size(); j++) {
            if (property.test(cases.get(j - 1).index())
                    != property.test(cases.get(j).index())) {
                return (cases.get(j - 1).get(map.y()) + cases.get(j).get(map.y())) / 2;
            }
        }
        return Double.NaN;
    }

    /** The loading at which an angle starts to cavitate; a gap where that is off the map. */
    private static double inception(SweepMap map, List<Cases.Case> cases) {
        double[] loadings = Cases.cells(map.table(), map.y().column(), cases);
        double[] sigmas = Cases.cells(map.table(), Flow.SIGMA, cases);
        double[] inceptions = Cases.cells(map.table(), Cavities.SIGMA_INCEPTION, cases);
        for (int j = 1; j < loadings.length; j++) {
            double before = sigmas[j - 1] - inceptions[j - 1];
            double margin = sigmas[j] - inceptions[j];
            if (before * margin <= 0 && before != margin) {
                return loadings[j] + (loadings[j - 1] - loadings[j]) * margin / (margin - before);
            }
        }
        return Double.NaN;
    }

    /** The loading of highest σ at which an angle's cavity does not close. */
    private static double lastOpen(SweepMap map, List<Cases.Case> cases) {
        return cases.stream()
                .filter(each -> map.table().status(each.index()).equals(Flows.SUPERCAVITATING))
                .max(Comparator.comparingDouble(each -> map.table().number(Flow.SIGMA.id(), each.index())))
                .map(each -> each.get(map.y()))
                .orElse(Double.NaN);
    }
}
