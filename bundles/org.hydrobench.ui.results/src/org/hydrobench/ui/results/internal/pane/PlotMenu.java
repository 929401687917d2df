package org.hydrobench.ui.results.internal.pane;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.hydrobench.analysis.plot.Axis;
import org.hydrobench.analysis.plot.AxisLimits;
import org.hydrobench.analysis.plot.Plot;
import org.hydrobench.analysis.result.Table;
import org.hydrobench.analysis.view.PlotChoice;
import org.hydrobench.model.MeasuredData;
import org.hydrobench.model.meta.Elements;
import org.hydrobench.report.drawing.plot.PlotLayout;
import org.hydrobench.ui.results.internal.Menus;

/**
 * The entries that change how plots are shown.
 *
 * @param tables those of the result and of its picked case, the one in view first
 * @param open goes to the tab of a new plot
 */
record PlotMenu(Control owner, StudyLink link, List<Table> tables, Set<String> figures, Consumer<PlotChoice> open) {
    /** Those of one plot. */
    void addSettings(Menu menu, Plot plot, PlotLayout shown) {
        PlotChoice choice = link.choice(plot.id());
        Menus.add(menu, "Axes…", () -> {
            AxesDialog dialog = new AxesDialog(owner.getShell(), shown, choice);
            if (dialog.open() == IDialogConstants.OK_ID) {
                link.choose(dialog.choice());
            }
        });
        boolean logX = plot.x().scale() == Axis.Scale.LOG;
        boolean logY = plot.y().scale() == Axis.Scale.LOG;
        Menus.add(
                        menu,
                        SWT.CHECK,
                        "Logarithmic x",
                        () -> link.choose(new PlotChoice(
                                plot.id(), choice.limits(), Optional.of(!logX), choice.logY(), choice.columns())))
                .setSelection(logX);
        Menus.add(
                        menu,
                        SWT.CHECK,
                        "Logarithmic y",
                        () -> link.choose(new PlotChoice(
                                plot.id(), choice.limits(), choice.logX(), Optional.of(!logY), choice.columns())))
                .setSelection(logY);
        choice.columns().ifPresent(columns -> {
            Menus.add(menu, "Change the Columns…", () -> ask(plot.id(), columns));
            Menus.add(menu, "Remove This Plot", () -> link.choose(PlotChoice.of(plot.id())));
        });
    }

    /** Those of the whole result. */
    void addOthers(Menu menu) {
        String id = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "plot-" + number)
                .filter(free -> !figures.contains(free) && link.choice(free).isBlank())
                .findFirst()
                .orElseThrow();
        Menus.add(menu, "Plot Other Columns…", () -> ask(id, new PlotChoice.Columns("", "", "")))
                .setEnabled(!plottable().isEmpty());
        for (MeasuredData data : link.measured()) {
            Menus.add(menu, "Remove the Points of " + Elements.label(data), () -> link.remove(data));
        }
    }

    private List<Table> plottable() {
        return tables.stream()
                .filter(table ->
                        table.rows() > 1 && ColumnsDialog.numbers(table).size() > 1)
                .distinct()
                .toList();
    }

    private void ask(String id, PlotChoice.Columns before) {
        List<Table> offered = plottable();
        ColumnsDialog dialog = new ColumnsDialog(owner.getShell(), offered, before);
        if (!offered.isEmpty()
                && dialog.open() == IDialogConstants.OK_ID
                && !dialog.columns().equals(before)) {
            PlotChoice choice = new PlotChoice(
                    id, AxisLimits.NONE, Optional.empty(), Optional.empty(), Optional.of(dialog.columns()));
            open.accept(choice);
            link.choose(choice);
        }
    }
}
