package org.hydrobench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.hydrobench.analysis.extension.Catalogue;
import org.hydrobench.testing.Measure;
import org.junit.jupiter.api.Test;

class WorkbenchBenchmark extends WorkbenchCase {
    private static final Measure MEASURE = Measure.of("Workbench");
    private static final int EDITS = 60;
    private static final int JUMPS = 200;
    private static final int EDITORS = 50;
    private static final Pattern SOLVER =
            Pattern.compile("org\\.hydrobench\\.(foil|cavitation|friction|blade)\\.(?!analysis).*");

    private static double percentile(double[] milliseconds, double fraction) {
        return DoubleStream.of(milliseconds).sorted().toArray()[(int) (fraction * (milliseconds.length - 1))];
    }

    @Test
    void fromAnEditToTheRedrawnCavity() {
        open(FOIL);
        result();
        Screen.flush();
        double[] times = IntStream.range(0, 2 * EDITS)
                .mapToDouble(WorkbenchBenchmark::dragOneStep)
                .skip(EDITS)
                .toArray();
        MEASURE.atMost(
                        "From a step of the angle's slider to the painted cavity, 200 panels, median of 60 after 60",
                        percentile(times, 0.5),
                        100,
                        "ms")
                .figure("The same, 95th percentile", percentile(times, 0.95), "ms");
    }

    private static double dragOneStep(int step) {
        long start = System.nanoTime();
        Screen.slide("Angle of attack", step % 20 < 10 ? -1 : 1);
        result();
        awaitPaint(Screen.all(pane(), Chart.class).getFirst());
        return (System.nanoTime() - start) / 1e6;
    }

    /** Waits for the paint that the control has asked for itself, and for those that come with it. */
    private static void awaitPaint(Control control) {
        List<Control> inside = Screen.all(control, Control.class);
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.compareAndSet(false, inside.contains(event.widget));
        control.getDisplay().addFilter(SWT.Paint, listener);
        Screen.await("a paint", painted::get);
        control.getDisplay().removeFilter(SWT.Paint, listener);
    }

    @Test
    void noSolverRunsOnTheUiThread() {
        Thread ui = Thread.currentThread();
        AtomicInteger samples = new AtomicInteger();
        AtomicInteger inSolver = new AtomicInteger();
        try (ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor()) {
            open(FOIL + PLATE);
            sampler.scheduleWithFixedDelay(
                    () -> {
                        samples.incrementAndGet();
                        List<String> classes = Stream.of(ui.getStackTrace())
                                .map(StackTraceElement::getClassName)
                                .toList();
                        // The catalogue asks a law only for its name, source and range, for a chooser.
                        if (classes.stream().anyMatch(SOLVER.asMatchPredicate())
                                && !classes.contains(Catalogue.class.getName())) {
                            inSolver.incrementAndGet();
                        }
                    },
                    0,
                    1,
                    TimeUnit.MILLISECONDS);
            result();
            Screen.flush();
            IntStream.range(0, EDITS).forEach(WorkbenchBenchmark::dragOneStep);
            for (String id : List.of("section", "plate", "drag")) {
                select(id);
                result();
            }
        }
        MEASURE.atMost(
                "Stack samples of the UI thread that are in a solver's bundle while dragging and selecting, reading the names of laws aside",
                100.0 * inSolver.get() / samples.get(),
                0,
                "%");
    }

    @Test
    void scrollingAHundredThousandRows() {
        open(PLATE);
        Screen.type("Speeds", "0.0002:20:0.0002");
        Screen.command("run");
        assertEquals(100_000, result().tables().getFirst().rows());
        Screen.flush();
        Table grid = Collections.max(Screen.all(pane(), Table.class), Comparator.comparingInt(Table::getItemCount));
        double[] times = new double[JUMPS];
        for (int jump = 0; jump < JUMPS; jump++) {
            long start = System.nanoTime();
            grid.setTopIndex((jump + 1) * 379 % grid.getItemCount());
            awaitPaint(grid);
            times[jump] = (System.nanoTime() - start) / 1e6;
        }
        MEASURE.figure(
                        "From a scroll to the painted rows, within a page of a result of 100,000, median of 200",
                        percentile(times, 0.5),
                        "ms")
                .atMost("The same, the slowest", percentile(times, 1), 100, "ms");
    }

    @Test
    void openingAndClosingAnEditor() {
        MEASURE.atMost(
                "Widgets and graphics objects left by opening, drawing and closing an editor 50 times",
                Leaks.ofEditor(write("study.hydro", study(FOIL)), EDITORS),
                0,
                "");
    }
}
