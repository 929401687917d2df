package org.hydrobench.blade.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.Require;
import org.hydrobench.io.PropellerTable.Offsets;
import org.hydrobench.io.PropellerTable.Station;
import org.hydrobench.model.Propeller;

/**
 * A screw of the Wageningen B series, after Oosterveld and van Oossanen (1975; second-hand).
 *
 * @param areaRatio the expanded area of the blades over that of the disk
 * @param pitchRatio of the face, over the diameter
 */
record SeriesScrew(int blades, double areaRatio, double pitchRatio) {
    private static final Pattern NAME = Pattern.compile("(?i)b\\s*(\\d)[-. ](\\d{2,3})");
    private static final double RAKE = Math.tan(Math.toRadians(15));

    /** The tables leave the edges open. This is their thickness, as a fraction of the section's greatest. */
    private static final double EDGE = 0.1;

    private static final int OFFSETS = 40;

    // The outline, at r/R = 0.2, 0.3 and so on: c Z / (D × area ratio), and the share of the chord ahead of the
    // generator.
    private static final double[] CHORD = {1.662, 1.882, 2.050, 2.152, 2.187, 2.144, 1.970, 1.582, 0};
    private static final double[] CHORD_OF_THREE = {1.633, 1.832, 2.000, 2.120, 2.186, 2.168, 2.127, 1.657, 0};
    private static final double[] AHEAD = {0.617, 0.613, 0.601, 0.586, 0.561, 0.524, 0.463, 0.351};
    private static final double[] AHEAD_OF_THREE = {0.616, 0.611, 0.599, 0.583, 0.558, 0.526, 0.481, 0.400};
    private static final double[] THICKEST_AT = {0.350, 0.350, 0.351, 0.355, 0.389, 0.443, 0.479, 0.500};
    private static final double[] PITCH_OF_FOUR = {0.822, 0.887, 0.950, 0.992, 1, 1, 1, 1, 1};

    /** From the tail, at -1, through the thickest point to the nose. */
    private static final double[] PLACES = {
        -1.0, -0.95, -0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.2, 0, 0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 1.0
    };

    /** V1, the height of the face over the pitch line, in 1e-4 of the thickness. It is zero from 0.7 R on. */
    private static final double[][] FACE = {
        {2826, 2630, 2400, 1967, 1570, 1207, 880, 592, 172, 0, 49, 304, 520, 804, 1180, 1685, 2000, 2353, 2821, 3560},
        {2306, 2040, 1790, 1333, 943, 623, 376, 202, 33, 0, 27, 148, 300, 503, 790, 1191, 1445, 1760, 2186, 2923},
        {1467, 1200, 972, 630, 395, 214, 116, 44, 0, 0, 0, 33, 90, 189, 357, 637, 833, 1088, 1467, 2181},
        {522, 420, 330, 190, 100, 40, 12, 0, 0, 0, 0, 0, 8, 34, 85, 211, 328, 500, 778, 1278},
        {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 22, 67, 169, 382},
        {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}
    };

    /** V2, the thickness, in the same unit. */
    private static final double[][] THICKNESS = {
        {
            0, 640, 1455, 3060, 4535, 5842, 6995, 7984, 9446, 10000, 9750, 8875, 8170, 7277, 6190, 4777, 3905, 2840,
            1560, 0
        },
        {
            0, 800, 1670, 3360, 4885, 6195, 7335, 8265, 9583, 10000, 9750, 8920, 8315, 7520, 6505, 5130, 4265, 3197,
            1890, 0
        },
        {
            0, 905, 1810, 3500, 5040, 6353, 7525, 8415, 9645, 10000, 9725, 8933, 8345, 7593, 6590, 5220, 4335, 3235,
            1935, 0
        },
        {
            0, 950, 1865, 3569, 5140, 6439, 7580, 8456, 9639, 10000, 9710, 8880, 8275, 7478, 6430, 5039, 4135, 3056,
            1750, 0
        },
        {
            0, 965, 1885, 3585, 5110, 6415, 7530, 8426, 9613, 10000, 9690, 8790, 8090, 7200, 6060, 4620, 3775, 2720,
            1485, 0
        },
        {
            0, 975, 1900, 3600, 5100, 6400, 7500, 8400, 9600, 10000, 9675, 8660, 7850, 6840, 5615, 4140, 3300, 2337,
            1240, 0
        },
        {
            0, 975, 1900, 3600, 5100, 6400, 7500, 8400, 9600, 10000, 9635, 8520, 7635, 6545, 5265, 3765, 2925, 2028,
            1050, 0
        },
        {0, 975, 1900, 3600, 5100, 6400, 7500, 8400, 9600, 10000, 9600, 8400, 7500, 6400, 5100, 3600, 2775, 1900, 975, 0
        }
    };

    /** The screw that a propeller names, if it names one. */
    static Optional<SeriesScrew> of(Propeller propeller) {
        String name = propeller.getSeries();
        if (name == null || name.isBlank()) {
            return Optional.empty();
        }
        Matcher parts = NAME.matcher(name.strip());
        if (!parts.matches()) {
            throw new InputException("'" + name
                            + "' is no screw of the B series: write b4-70 for 4 blades and an area ratio of 0.70")
                    .mendedBy(Remedy.of("series"));
        }
        int blades = Integer.parseInt(parts.group(1));
        double areaRatio = Integer.parseInt(parts.group(2)) / 100.0;
        Require.within("the number of blades of a B screw", blades, 2, 7);
        Require.within("the area ratio of a B screw", areaRatio, 0.2, 1.2);
        Integer given = propeller.getBlades();
        if (given != null && given != blades) {
            throw new InputException(name + " has " + blades + " blades, but " + given + " are given")
                    .mendedBy(Remedy.of("blades"));
        }
        Double pitchRatio = propeller.getPitchRatio();
        if (pitchRatio == null) {
            throw new InputException(name + " needs its pitch ratio").mendedBy(Remedy.of("pitchRatio"));
        }
        return Optional.of(new SeriesScrew(blades, areaRatio, pitchRatio));
    }

    double hubRatio() {
        return blades == 3 ? 0.18 : 0.167;
    }

    /** The blade on the pitch of its face, from which the offsets count. */
    List<Station> stations() {
        return IntStream.range(0, CHORD.length).mapToObj(this::station).toList();
    }

    private Station station(int row) {
        double radius = (row + 2) / 10.0;
        double pitch = pitchRatio * (blades == 4 ? PITCH_OF_FOUR[row] : 1);
        // The tip has no chord: it takes the section before it, and continues the line of the middles.
        int section = Math.min(row, AHEAD.length - 1);
        double aft = row == section ? middle(row) : 2 * middle(section) - middle(section - 1);
        double skew = Math.toDegrees(aft / Math.hypot(radius / 2, pitch / (2 * Math.PI)));
        double thickness = thickness(section, blades) / chord(section);
        return new Station(
                radius,
                chord(row),
                pitch,
                RAKE * radius / 2,
                skew,
                thickness,
                thickness / 2,
                Optional.of(offsets(section, thickness)));
    }

    /** Over D, at a row of the tables: the first is at 0.2 R. */
    static double thickness(int row, int blades) {
        return 0.0526 - 0.0062 * row - (0.004 - 0.0005 * row) * blades;
    }

    private double chord(int row) {
        return (blades == 3 ? CHORD_OF_THREE : CHORD)[row] * areaRatio / blades;
    }

    /** How far the middle of the chord lies behind the generator, over D. */
    private double middle(int row) {
        return (0.5 - (blades == 3 ? AHEAD_OF_THREE : AHEAD)[row]) * chord(row);
    }

    /** Face V1 (t - e) and back (V1 + V2) (t - e) + e, with e the edge's thickness. The nose is rounded off. */
    private static Offsets offsets(int row, double thickness) {
        var v1 = new SplineInterpolator().interpolate(PLACES, FACE[Math.min(row, FACE.length - 1)]);
        var v2 = new SplineInterpolator().interpolate(PLACES, THICKNESS[row]);
        var offsets = new Offsets(new double[OFFSETS + 1], new double[OFFSETS + 1], new double[OFFSETS + 1]);
        for (int i = 0; i <= OFFSETS; i++) {
            double x = 0.5 - 0.5 * Math.cos(Math.PI * i / OFFSETS);
            double place = (THICKEST_AT[row] - x) / (x < THICKEST_AT[row] ? THICKEST_AT[row] : 1 - THICKEST_AT[row]);
            double edge = EDGE * thickness;
            double body = 1e-4 * v2.value(place) * (thickness - edge);
            double middle = 1e-4 * v1.value(place) * (thickness - edge) + (body + edge) / 2;
            // The root gives the nose a radius of half the edge's thickness.
            double half = (body + edge * Math.sqrt(-Math.expm1(-4 * x / edge))) / 2;
            offsets.x()[i] = x;
            offsets.back()[i] = middle + half;
            offsets.face()[i] = middle - half;
        }
        return offsets;
    }
}
