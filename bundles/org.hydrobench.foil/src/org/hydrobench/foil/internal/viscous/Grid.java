package org.hydrobench.foil.internal.viscous;

import org.hydrobench.foil.Panelling;
import org.hydrobench.foil.internal.panel.Segment;

/** The nodes of a section and then of its wake, at their distances along the wall and on along the wake. */
final class Grid {
    /** The dead water behind a blunt edge closes within this many times its width (Drela 1989). */
    private static final double DEAD_WATER_LENGTH = 2.5;

    final Panelling section;
    private final double[] arc;
    private final double[] deadWater;

    Grid(Panelling section, Segment[] wake) {
        this.section = section;
        int surface = section.nodeCount();
        arc = new double[surface + wake.length + 1];
        deadWater = new double[arc.length];
        for (int i = 0; i < arc.length; i++) {
            arc[i] = i <= surface ? section.arc(Math.min(i, surface - 1)) : arc[i - 1] + wake[i - surface - 1].length();
        }
        fillDeadWater();
    }

    /** A cubic that leaves the base with the slope of the two sides, as far as it can without turning negative. It never
     * bulges: the stream would speed up along it, which a thin wake cannot follow. */
    private void fillDeadWater() {
        int last = surface() - 1;
        double width = across(0, last);
        if (width <= 0) {
            return;
        }
        double slope = across(0, 1) / distance(0, 1) - across(last, last - 1) / distance(last, last - 1);
        double closing = Math.clamp(DEAD_WATER_LENGTH * slope, -3, 0);
        for (int i = surface(); i < arc.length; i++) {
            double gone = Math.min(1, distance(surface(), i) / (DEAD_WATER_LENGTH * width));
            deadWater[i] = width * (1 + (2 + closing) * gone) * (1 - gone) * (1 - gone);
        }
    }

    /** How far one node lies to the left of another, looking along the trailing edge's bisector. */
    private double across(int node, int other) {
        return (section.y(node) - section.y(other)) * section.bisectorX()
                - (section.x(node) - section.x(other)) * section.bisectorY();
    }

    int size() {
        return arc.length;
    }

    /** The number of nodes on the section, which is also the first node of the wake. */
    int surface() {
        return section.nodeCount();
    }

    int nose() {
        return section.nose();
    }

    double distance(int node, int other) {
        return Math.abs(arc[node] - arc[other]);
    }

    double deadWater(int node) {
        return deadWater[node];
    }
}
