package org.hydrobench.foil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydrobench.core.Note;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.Remedy;
import org.hydrobench.foil.internal.panel.PanelFlow;
import org.hydrobench.foil.internal.panel.PanelSystem;
import org.hydrobench.foil.internal.panel.Singularity;
import org.hydrobench.foil.internal.panel.SurfaceField;

/** The waves that a section makes on a free surface. Lengths are in chords. Immutable. */
public final class Waves {
    /** The steepness ka of Stokes's highest wave, whose height is 0.141 of its length. */
    private static final double HIGHEST_WAVE = 0.443;

    /** Real waves are steeper than linear ones: those behind Duncan's foil broke at a linear ka of 0.19 (second-hand). */
    private static final double STEEP = 0.18;

    /** With less water over the back, in chords, the surface follows the section's shape and not a linear condition. */
    private static final double LEAST_COVER = 0.2;

    /** The surface is looked at over so many points of the outline. */
    private static final int COVER_SAMPLES = 8;

    private static final Note SHALLOW = Note.warning("there is too little water over the foil for the linear free"
                    + " surface: the loads are only an indication, and a real foil may draw air")
            .mendedBy(Remedy.of("depth"));

    private final Boundary.FreeSurface surface;
    private final SurfaceField field;
    private final List<Singularity> singularities;

    /** The waves of any sheets, whose places are also taken for the body's outline. */
    Waves(Boundary.FreeSurface surface, double alpha, List<Singularity> singularities) {
        this(surface, new SurfaceField(surface, alpha), singularities);
    }

    private Waves(Boundary.FreeSurface surface, SurfaceField field, List<Singularity> singularities) {
        this.surface = surface;
        this.field = field;
        this.singularities = singularities;
    }

    /** Whether a flow has a free surface, and so waves. */
    public static boolean isUnderSurface(WettedFlow flow) {
        return PanelFlow.systemOf(flow).boundary() instanceof Boundary.FreeSurface;
    }

    /** Empty unless the flow is under a free surface. */
    public static Optional<Waves> of(WettedFlow flow) {
        return isUnderSurface(flow)
                ? of(flow, flow.vorticity(), new double[flow.panelling().nodeCount() - 1])
                : Optional.empty();
    }

    /**
     * The same for the flow with cavities or a boundary layer.
     *
     * @param vorticity the speed at each node
     * @param sources the transpiration speed on each panel
     */
    public static Optional<Waves> of(WettedFlow flow, double[] vorticity, double[] sources) {
        PanelSystem system = PanelFlow.systemOf(flow);
        return system.boundary() instanceof Boundary.FreeSurface surface
                ? Optional.of(new Waves(surface, flow.alpha(), system.singularities(vorticity, sources)))
                : Optional.empty();
    }

    /** These waves with those of more sources, such as a wake's, at points in the section's axes. */
    public Waves withSources(double[] x, double[] y, double[] flux) {
        List<Singularity> all = new ArrayList<>(singularities);
        for (int i = 0; i < flux.length; i++) {
            all.add(new Singularity(x[i], y[i], flux[i], 0));
        }
        return new Waves(surface, field, all);
    }

    /** These waves with those of more vortices, clockwise, whose places count as the body's outline. */
    public Waves withVortices(double[] x, double[] y, double[] circulation) {
        List<Singularity> all = new ArrayList<>(singularities);
        for (int i = 0; i < circulation.length; i++) {
            all.add(new Singularity(x[i], y[i], 0, circulation[i]));
        }
        return new Waves(surface, field, all);
    }

    public Boundary.FreeSurface surface() {
        return surface;
    }

    /** 2π Fr². */
    public double length() {
        return 2 * Math.PI / surface.waveNumber();
    }

    /** Half the height from trough to crest, far behind the section. */
    public double amplitude() {
        return field.amplitude(singularities);
    }

    /** The coefficient of the drag ρ g a² / 4, whose work the waves carry away. */
    public double drag() {
        return surface.waveNumber() * Math.pow(amplitude(), 2) / 2;
    }

    /** The amplitude of waves of this length that have another drag, such as the mean of a flow that sheds. */
    public double amplitudeFor(double drag) {
        return Math.sqrt(2 * drag / surface.waveNumber());
    }

    /** The height of the surface above its still level, at a distance behind the mid-chord. */
    public double elevation(double behind) {
        return field.elevation(singularities, behind);
    }

    /** Where the linear theory fails: steep waves, and too little water over the section. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        steepnessNote(steepness()).ifPresent(notes::add);
        List<SurfaceField.Place> outline = singularities.stream()
                .filter(each -> each.vortex() != 0)
                .map(each -> field.place(each.x(), each.y()))
                .toList();
        double cover = outline.stream().mapToDouble(at -> -at.height()).min().orElse(surface.depth());
        double trough = 0;
        for (int i = 0; i < outline.size(); i += Math.ceilDiv(outline.size(), COVER_SAMPLES)) {
            SurfaceField.Place at = outline.get(i);
            trough = Math.max(trough, elevation(at.behind()) / at.height());
        }
        coverNote(trough > 0.5 ? 0 : cover).ifPresent(notes::add);
        return notes;
    }

    /** Whether waves of a steepness ka are so far beyond breaking that the loads mean nothing. */
    public static boolean isFarBeyondBreaking(double steepness) {
        return steepness > 2 * HIGHEST_WAVE;
    }

    /** The slope ka far behind the section. */
    public double steepness() {
        return surface.waveNumber() * amplitude();
    }

    /** The warning for waves of a steepness ka that real ones may not survive. */
    public static Optional<Note> steepnessNote(double steepness) {
        String size = "(ka " + Numbers.format(steepness, 2) + ", where the highest wave has " + HIGHEST_WAVE + ")";
        String text = steepness > HIGHEST_WAVE
                ? "the waves break " + size + ": the linear theory fails, and the loads are no prediction"
                : "the waves are steep " + size + ": real ones may break, and the loads are only an indication";
        return steepness > STEEP ? Optional.of(Note.warning(text).mendedBy(Remedy.of("depth"))) : Optional.empty();
    }

    /** The warning for a foil that has too little water over its highest point, given in chords. */
    public static Optional<Note> coverNote(double cover) {
        return cover < LEAST_COVER ? Optional.of(SHALLOW) : Optional.empty();
    }
}
