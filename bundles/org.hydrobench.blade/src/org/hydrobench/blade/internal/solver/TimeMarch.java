package org.hydrobench.blade.internal.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hydrobench.blade.Resources;
import org.hydrobench.blade.internal.mesh.Body;
import org.hydrobench.core.linear.Factorisation;

/**
 * Time stepping with a shed wake. The matrix is factored once for all steps and all runs.
 *
 * <p>Copies that move with the key part, as a mirror image does, are part of its matrix. The other blades of a propeller
 * are not: each is given the strengths that the key blade had when it last stood at the same angle, and the flow becomes
 * periodic as the revolutions go by. Thread-safe; a {@link Run} is not.
 */
public final class TimeMarch {

    /** More steps at once would not fit in a processor's cache. */
    private static final int MOST_AHEAD = 12;

    private final SteadySystem steady;
    private final Body body;
    private final Resources resources;
    private final double timeStep;
    private final int[] lags;
    private final double[][] keySources;
    private final List<Assembly.Matrices> laggingCopies;
    private final int memory;
    private final double[][][] wake;
    private final Factorisation factors;
    private final List<double[]> wakeModes;

    /**
     * Assembles and factors.
     *
     * @param lags for each copy, by how many steps it repeats the key part: all zero, or zero for the first only
     * @param memory how many steps the wake remembers; older wake keeps the strength that a run starts with
     */
    public TimeMarch(SteadySystem steady, double timeStep, int[] lags, int memory, Resources resources) {
        this.steady = steady;
        this.timeStep = timeStep;
        this.lags = lags.clone();
        this.resources = resources;
        body = steady.body();
        var assembly = new Assembly(body, resources);
        this.memory = memory;
        laggingCopies = new ArrayList<>();
        wake = assembly.shedWake(steady.wake(), timeStep, lags, memory);
        resources.monitor().progress(0.3);
        if (Arrays.stream(lags).allMatch(lag -> lag == 0)) {
            keySources = steady.sources();
            factors = steady.factors();
        } else {
            for (int copy = 1; copy < lags.length; copy++) {
                laggingCopies.add(assembly.body(copy, copy + 1));
            }
            var key = assembly.body(0, 1);
            keySources = key.sources();
            factors = assembly.factor(key.doublets());
        }
        wakeModes = SteadySystem.wakeModes(
                factors, Arrays.stream(wake).map(delays -> delays[0]).toList());
        resources.monitor().progress(1);
    }

    private TimeMarch(TimeMarch other, SteadySystem steady, Resources resources) {
        this.steady = steady;
        this.resources = resources;
        body = other.body;
        timeStep = other.timeStep;
        lags = other.lags;
        memory = other.memory;
        keySources = other.keySources;
        laggingCopies = other.laggingCopies;
        factors = other.factors;
        wake = new Assembly(body, resources).shedWake(steady.wake(), timeStep, lags, memory);
        wakeModes = SteadySystem.wakeModes(
                factors, Arrays.stream(wake).map(delays -> delays[0]).toList());
    }

    /** The same steps in the wake of another system of the same body. The body's matrices stay. */
    public TimeMarch behind(SteadySystem other, Resources with) {
        return other == steady ? this : new TimeMarch(this, other, with);
    }

    /** How the potential answers small changes of the onset flow, within one step. */
    public Response response() {
        return new Response(body, keySources, factors, wakeModes);
    }

    /** The distance that the reference speed covers in one step. */
    public double timeStep() {
        return timeStep;
    }

    /** A run whose past is a steady flow. */
    public Run startFrom(Solution past) {
        return new Run(past.wetted());
    }

    /** The strengths of one step. */
    private record Strengths(double[] potential, double[] sources, double[] circulation) {}

    /** One history of the flow. */
    public final class Run {
        private final Strengths initial;
        private final List<Strengths> history = new ArrayList<>();

        private final Deque<double[]> ofCopies = new ArrayDeque<>();
        private double[] ofPast = new double[0];

        private Run(FlowState past) {
            initial = strengths(past);
        }

        /** Advances by one step, at the end of which the onset flow is as given. */
        public Solution step(Vector3D[] onset) {
            resources.monitor().checkCancelled();
            ofPast = potentialOfPast();
            return solve(onset);
        }

        /** Takes the last step again, with another onset flow. */
        public Solution repeat(Vector3D[] onset) {
            history.removeLast();
            return solve(onset);
        }

        private Solution solve(Vector3D[] onset) {
            double[] known = ofPast.clone();
            Columns.addProduct(1, keySources, SteadySystem.normalFlow(body, onset), known);
            // Third-order backward differences: ∂φ/∂t = (11 φ[n] - 18 φ[n-1] + 9 φ[n-2] - 2 φ[n-3]) / (6 Δt).
            double rate = 11 / (6 * timeStep);
            double[] pastRate = new double[body.size()];
            Columns.add(-3 / timeStep, ago(1).potential(), pastRate);
            Columns.add(1.5 / timeStep, ago(2).potential(), pastRate);
            Columns.add(-1 / (3 * timeStep), ago(3).potential(), pastRate);
            var gradient = steady.gradient();
            var base = FlowState.undisturbed(gradient, onset, pastRate, body.strips())
                    .plus(gradient, factors.solve(known), rate, new double[body.strips()]);
            var met = steady.kutta().meet(new ModalFlow(body, gradient, base, wakeModes, rate));
            history.add(strengths(met.flow()));
            return new Solution(steady, met);
        }

        /** What the wake and the other copies add to the right-hand side. */
        private double[] potentialOfPast() {
            if (ofCopies.isEmpty()) {
                lookAhead();
            }
            double[] sum = ofCopies.removeFirst();
            subtractShedWake(sum);
            return sum;
        }

        /** The other copies lag, so their part is known for several steps. One task for each matrix, added in a fixed order. */
        private void lookAhead() {
            int steps = Math.min(
                    MOST_AHEAD, Arrays.stream(lags).filter(lag -> lag > 0).min().orElse(1));
            double[][][] parts = new double[2 * laggingCopies.size()][][];
            resources.workers().forEach(parts.length, task -> {
                resources.monitor().checkCancelled();
                var copy = laggingCopies.get(task / 2);
                Stream<Strengths> then = IntStream.range(0, steps).mapToObj(ahead -> ago(lags[task / 2 + 1] - ahead));
                parts[task] = task % 2 == 0
                        ? Columns.products(
                                1, copy.sources(), then.map(Strengths::sources).toList())
                        : Columns.products(
                                -1,
                                copy.doublets(),
                                then.map(Strengths::potential).toList());
            });
            for (int ahead = 0; ahead < steps; ahead++) {
                double[] sum = new double[body.size()];
                for (double[][] part : parts) {
                    Columns.add(1, part[ahead], sum);
                }
                ofCopies.add(sum);
            }
        }

        private void subtractShedWake(double[] sum) {
            for (int strip = 0; strip < wake.length; strip++) {
                double[][] delays = wake[strip];
                int oldest = delays.length - 1;
                for (int delay = 1; delay <= oldest; delay++) {
                    Strengths then = delay == oldest ? initial : ago(delay);
                    Columns.add(-then.circulation()[strip], delays[delay], sum);
                }
            }
        }

        private Strengths ago(int steps) {
            return steps > history.size() ? initial : history.get(history.size() - steps);
        }

        private Strengths strengths(FlowState flow) {
            return new Strengths(flow.potential(), SteadySystem.normalFlow(body, flow.onset()), flow.circulation());
        }
    }
}
