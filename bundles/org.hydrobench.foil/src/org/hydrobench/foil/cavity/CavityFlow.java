package org.hydrobench.foil.cavity;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hydrobench.core.Note;
import org.hydrobench.foil.Loads;
import org.hydrobench.foil.Waves;
import org.hydrobench.foil.viscous.Layers;

/**
 * The flow round a section with free streamlines.
 *
 * @param loads with the whole drag, that of friction and of waves included
 * @param pockets while it sheds, those of the two steady flows between which it swings
 * @param cp on the wall, at the nodes of the section's panelling
 * @param thickness of the cavity over those nodes
 * @param frictionDrag zero without a boundary layer
 * @param waveDrag zero without a free surface
 * @param layers while it sheds, those of the nearer steady flow
 * @param waves the same
 */
public record CavityFlow(
        CavityRegime regime,
        Loads loads,
        Extent extent,
        List<Pocket> pockets,
        double[] cp,
        double[] thickness,
        double frictionDrag,
        double waveDrag,
        Optional<Layers> layers,
        Optional<Waves> waves,
        List<Note> notes)
        implements CavityOutcome {
    /** The note of a flow that does not come back to the wall behind its cavity. */
    public static final Note STALLED = Note.warning(
            "the flow behind the cavity is separated over much of the chord, so the values are only an indication");

    /** f l / U, with l the cavity's length. Tunnels give from about 0.15 to 0.3. */
    private static final double STROUHAL = 0.25;

    /** Partial cavities longer than this shed clouds too (Franc and Michel, 2004; second-hand). */
    private static final double CLOUDY_LENGTH = 0.5;

    /** An estimate of f c / U, where the cavity sheds. */
    public OptionalDouble strouhal() {
        boolean sheds =
                regime == CavityRegime.SHEDDING || regime == CavityRegime.PARTIAL && extent.length() > CLOUDY_LENGTH;
        return sheds ? OptionalDouble.of(STROUHAL / Math.max(CLOUDY_LENGTH, extent.length())) : OptionalDouble.empty();
    }

    /** Whether the section is stalled behind a partial cavity. */
    public boolean stalled() {
        return regime == CavityRegime.PARTIAL && notes.contains(STALLED);
    }

    public CavityFlow withNote(Note note) {
        return new CavityFlow(
                regime,
                loads,
                extent,
                pockets,
                cp,
                thickness,
                frictionDrag,
                waveDrag,
                layers,
                waves,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }
}
