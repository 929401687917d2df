package org.hydrobench.blade.internal.strips;

import java.util.Optional;
import org.hydrobench.blade.SectionOffsets;
import org.hydrobench.blade.StripModel;
import org.hydrobench.blade.internal.mesh.Body;
import org.hydrobench.blade.internal.solver.FlowState;
import org.hydrobench.blade.internal.solver.Solution;
import org.hydrobench.core.Monitor;

/**
 * The section that stands for one station: the blade's own, at the angle, the added camber and the speed at which it
 * carries the strip's load in the potential flow. A wide blade bends its own inflow, and without the added camber its nose
 * would be loaded wrongly. The camber and the polars are those of the flow that it is made from.
 */
final class StripSection {
    /** Bounds on what the flow round a tip or between thick roots may make of a section. */
    private static final double LARGEST_CAMBER = 0.08;

    private static final double SLOWEST = 0.7;
    private static final double FASTEST = 1.4;

    /** Under a supercavity a camber gives this share of its wetted lift, by linear theory. */
    private static final double SUPERCAVITATING_CAMBER = 7.0 / 16;

    /** The blockage between thick roots lowers the pressure there, but is not let take more than this of the margin. */
    private static final double MOST_BLOCKAGE = 0.7;

    private final Stations stations;
    private final int station;
    private final SectionOffsets offsets;
    private final PlaneSection plane;
    private final Attitude first;
    private final double firstSpeed;
    private final double squaredGain;
    private final Optional<LayerPolar> layer;

    /** What a section gives at one attitude. */
    record Answer(Attitude change, double layerDrag, double cavityDrag, LayerPolar.Point layer, CavityState cavity) {}

    StripSection(
            Stations stations, int station, SectionOffsets offsets, FlowState flow, StripModel model, Monitor monitor) {
        this.stations = stations;
        this.station = station;
        this.offsets = offsets;
        Body body = stations.body();
        plane = new PlaneSection(offsets, body.stripLength());
        double onset = onsetSpeed(flow);
        Loading load = stations.loading(station, flow.potential(), flow.onset()).times(1 / (chord() * onset));
        double squared = Loading.meanSquare(
                stations.chordFractions(), i -> flow.velocity()[body.firstPanel(strip()) + i].getNormSq());
        squaredGain = Math.clamp(
                squared / (onset * onset * plane.meanSquareSpeed(bounded(plane.carrying(load)))), SLOWEST, FASTEST);
        firstSpeed = speed(flow);
        first = bounded(attitude(flow));
        layer = model.layer()
                .map(settings -> new LayerPolar(
                        offsets,
                        first,
                        stations.sweep(strip()),
                        settings.at(chord(), firstSpeed),
                        model.plate().meanCoefficient(chord(), firstSpeed),
                        monitor));
    }

    private static Attitude bounded(Attitude attitude) {
        return new Attitude(attitude.alpha(), Math.clamp(attitude.camber(), -LARGEST_CAMBER, LARGEST_CAMBER));
    }

    int strip() {
        return stations.strip(station);
    }

    double chord() {
        return stations.body().station(strip()).chord();
    }

    PlaneSection plane() {
        return plane;
    }

    private double onsetSpeed(FlowState flow) {
        return Solution.onsetSpeed(stations.body(), flow, strip());
    }

    /** The speed of the section's own stream over that of the undisturbed one. */
    double gain() {
        return Math.sqrt(squaredGain);
    }

    double speed(FlowState flow) {
        return gain() * onsetSpeed(flow);
    }

    /** The attitude at which the section carries the strip's load in a flow. */
    Attitude attitude(FlowState flow) {
        return plane.carrying(
                stations.loading(station, flow.potential(), flow.onset()).times(1 / (chord() * speed(flow))));
    }

    /** The σ of the section's own stream, at its speed, for the margin of the undisturbed pressure over the vapour's. */
    double localSigma(double margin, double speed) {
        double undisturbed = margin / (speed * speed);
        return Math.max(undisturbed + 1 / squaredGain - 1, (1 - MOST_BLOCKAGE) * undisturbed);
    }

    CavityPolar cavities(double alpha, double margin, Monitor monitor) {
        return new CavityPolar(
                offsets,
                new Attitude(alpha, first.camber()),
                localSigma(margin, firstSpeed),
                stations.chordFractions(),
                monitor);
    }

    LayerPolar.Point layerAt(double alpha) {
        return layer.isPresent() ? layer.get().at(alpha) : LayerPolar.Point.NONE;
    }

    /**
     * The cavities of the section. The layer acts like a small flap, half of whose lift is taken from the nose; it gives
     * way as a cavity covers the section.
     */
    CavityState cavityAt(CavityPolar polar, double alpha, double sigma, LayerPolar.Point viscous, double cover) {
        return polar.at(alpha + (1 - cover) * viscous.attachedLift() / (4 * Math.PI), sigma);
    }

    /** The layer and the cavities together. As on a section, the friction that a cavity saves is not credited. */
    Answer answer(Attitude attitude, LayerPolar.Point viscous, CavityState cavity) {
        double wetted = 1 - cavity.cover();
        double lift = wetted * viscous.lift() + cavity.lift();
        if (wetted < 1) {
            // What the strip's lift has over the polar's belongs to the wetted flow: the mesh's error and later camber.
            double ofPolar = plane.lift(new Attitude(cavity.alpha(), first.camber()));
            double ofCamber = plane.lift(attitude) - plane.lift(new Attitude(attitude.alpha(), first.camber()));
            lift += cavity.wettedLift() - cavity.cover() * (ofPolar + (1 - SUPERCAVITATING_CAMBER) * ofCamber);
        }
        double separation = wetted * viscous.separationDrag();
        return new Answer(
                plane.adding(attitude, lift, wetted * viscous.moment() + cavity.moment()),
                viscous.drag() + Math.max(0, separation - cavity.drag()),
                cavity.drag(),
                viscous,
                cavity);
    }
}
