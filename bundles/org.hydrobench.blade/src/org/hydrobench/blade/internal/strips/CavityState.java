package org.hydrobench.blade.internal.strips;

import org.hydrobench.foil.Loads;
import org.hydrobench.foil.Side;

/**
 * The cavities of a section and what they do to it, as numbers that may be mixed linearly. Sizes are in chords.
 *
 * @param values the coefficients, then the extent of each side's cavity, then the thickness on each panel of a strip
 */
record CavityState(double[] values) {
    private static final int LIFT = 0;
    private static final int MOMENT = 1;
    private static final int DRAG = 2;
    private static final int COVER = 3;
    private static final int WETTED_LIFT = 4;
    private static final int ALPHA = 5;
    private static final int ESTIMATED = 6;
    private static final int SIDES = 7;
    private static final int PER_SIDE = 3;
    private static final int THICKNESS = SIDES + 2 * PER_SIDE;

    /** The cavity of one side. */
    record Extent(double detachment, double length, double area) {
        static final Extent NONE = new Extent(0, 0, 0);
    }

    static CavityState none(int panels) {
        return new CavityState(new double[THICKNESS + panels]);
    }

    /** The coefficients are changes from the wetted flow, whose lift and angle come with them. */
    static CavityState of(double alpha, Loads wetted, Loads change, Extent back, Extent face, double[] thickness) {
        CavityState state = none(thickness.length);
        double cover = Math.min(1, Math.max(back.length, face.length));
        // A place or an angle is kept times the size that it belongs to, so that it mixes well with no cavity.
        double[] head = {
            change.cl(),
            change.cm(),
            change.cd(),
            cover,
            cover * wetted.cl(),
            cover * alpha,
            0,
            back.detachment * back.length,
            back.length,
            back.area,
            face.detachment * face.length,
            face.length,
            face.area
        };
        System.arraycopy(head, 0, state.values, 0, THICKNESS);
        System.arraycopy(thickness, 0, state.values, THICKNESS, thickness.length);
        return state;
    }

    /** The state that lies a fraction of the way to another. */
    CavityState towards(CavityState other, double weight) {
        double[] mixed = new double[values.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = values[i] + weight * (other.values[i] - values[i]);
        }
        return new CavityState(mixed);
    }

    /** This state, standing in for one that has no solution. */
    CavityState estimated() {
        double[] marked = values.clone();
        marked[ESTIMATED] = 1;
        return new CavityState(marked);
    }

    boolean isMostlyEstimated() {
        return values[ESTIMATED] > 0.5;
    }

    double lift() {
        return values[LIFT];
    }

    double moment() {
        return values[MOMENT];
    }

    double drag() {
        return values[DRAG];
    }

    /** The length of the longer cavity, up to 1. */
    double cover() {
        return values[COVER];
    }

    /** The lift of the wetted section, times the cover. */
    double wettedLift() {
        return values[WETTED_LIFT];
    }

    /** The angle of attack at which that lift was found. */
    double alpha() {
        return cover() > 0 ? values[ALPHA] / cover() : 0;
    }

    Extent extent(Side side) {
        int at = SIDES + (side == Side.BACK ? 0 : PER_SIDE);
        return values[at + 1] > 0
                ? new Extent(values[at] / values[at + 1], values[at + 1], values[at + 2])
                : Extent.NONE;
    }

    double area() {
        return extent(Side.BACK).area + extent(Side.FACE).area;
    }

    double thickness(int panel) {
        return values[THICKNESS + panel];
    }
}
