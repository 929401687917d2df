package org.hydrobench.analysis.measured;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobench.analysis.result.Column;
import org.hydrobench.analysis.support.Tables;

/** The quantities of a result, by the names that people give them in English, French and German. */
public final class Vocabulary {
    private static final String FRICTION =
            "cf|friction coefficient|skin friction|skin friction coefficient|Reibungsbeiwert|coefficient de frottement";

    /** A quantity's other names. Its id and its label need no entry. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry(
                    "alpha",
                    "aoa|alfa|a|angle|angle of attack|attack angle|incidence|angle of incidence|angle d'attaque|angle d'incidence|Anstellwinkel"),
            Map.entry(
                    "cl",
                    "lift coefficient|lift coeff|lift coef|coefficient of lift|cz|ca|coefficient de portance|Auftriebsbeiwert"),
            Map.entry(
                    "cd",
                    "drag coefficient|drag coeff|drag coef|coefficient of drag|cx|cw|cd total|coefficient de traînée|Widerstandsbeiwert"),
            Map.entry(
                    "cm",
                    "moment coefficient|pitching moment coefficient|cm c/4|cm 1/4|cm 0.25|cm 25|cm quarter chord|Momentenbeiwert"),
            Map.entry("cp", "pressure coefficient|coefficient de pression|Druckbeiwert"),
            Map.entry("x_over_c", "x/c|x|xc|chordwise position"),
            Map.entry("y_over_c", "y/c|y|z/c"),
            Map.entry(
                    "re",
                    "rn|reynolds|reynolds number|reynolds no|re x|re l|re d|re c|nombre de reynolds|Reynoldszahl"),
            Map.entry("froude", "fr|fn|froude number|froude no|nombre de froude|Froudezahl"),
            Map.entry(
                    "sigma",
                    "cavitation number|cavitation index|cav no|sigma n|sigma v|sigma 0|nombre de cavitation|Kavitationszahl"),
            Map.entry(
                    "sigma_inception",
                    "sigma i|sigma inc|inception sigma|inception number|incipient sigma|incipient cavitation number|cavitation inception number"),
            Map.entry(
                    "cavity_length", "l/c|lc/c|lcav/c|length|cavity length|length/c|length/chord|cavity length/chord"),
            Map.entry(
                    "advance_ratio",
                    "j|ja|j0|advance|advance coefficient|advance coeff|advance number|paramètre d'avance|coefficient d'avance|Fortschrittsgrad|Fortschrittsziffer"),
            Map.entry("kt", "kt0|kto|thrust coefficient|thrust coeff|coefficient de poussée|Schubbeiwert"),
            Map.entry(
                    "kq",
                    "kq0|kqo|torque coefficient|torque coeff|coefficient de couple|Drehmomentbeiwert|Drehmomentenbeiwert"),
            Map.entry("efficiency", "eta|eta0|etao|eff|open water efficiency|rendement|Wirkungsgrad"),
            Map.entry("thrust", "t|poussée|Schub"),
            Map.entry("torque", "q|couple|Drehmoment"),
            Map.entry("drag", "d|r|rt|rf|resistance|force|fx|traînée|Widerstand"),
            Map.entry("speed", "v|u|vs|velocity|ship speed|vitesse|Geschwindigkeit"),
            Map.entry("model_speed", "vm|v model|carriage speed|v|speed"),
            Map.entry("ship_speed", "v|vs|v ship|speed"),
            Map.entry("model_resistance", "rtm|rm|rt|r|resistance"),
            Map.entry("ship_resistance", "rts|rs|rt|r|resistance"),
            Map.entry("ct_model", "ctm|ct"),
            Map.entry("ct_ship", "cts|ct"),
            Map.entry("effective_power", "pe|ehp"),
            Map.entry("delivered_power", "pd|power|dhp"),
            Map.entry("rotation_rate", "n|rate|rate of rotation|rpm|shaft speed|Drehzahl"),
            Map.entry("pitch_ratio", "p/d|pitch/diameter|p0.7/d"),
            Map.entry("flap_angle", "flap|delta f|flap deflection"),
            Map.entry("ks", "sand roughness|sand roughness ks|equivalent sand roughness"),
            Map.entry("depth", "h|submergence|immersion"),
            Map.entry("position", "r/R|y/s"),
            Map.entry("distance", "x"),
            Map.entry("time", "t|temps|Zeit"),
            Map.entry("temperature", "t|temp"),
            Map.entry("cf", FRICTION),
            Map.entry("cf_local", FRICTION + "|cfx|local skin friction"),
            Map.entry("cf_mean", FRICTION + "|total cf"),
            Map.entry("cf_rough", FRICTION),
            Map.entry("darcy", "f|fd|lambda|darcy f|friction factor|darcy friction factor"),
            Map.entry("y_plus", "y+"),
            Map.entry("u_plus", "u+"),
            Map.entry("displacement_thickness", "delta star|delta 1"),
            Map.entry("momentum_thickness", "delta 2"));

    private static final Map<String, String> SIDES = Map.of(
            "back", "back|u|up|upper|top|suction|ss|extrados|oben|oberseite|saugseite",
            "face", "face|l|lo|lower|bottom|pressure|ps|intrados|unten|unterseite|druckseite");

    private static final Map<String, String> GREEK = Map.of(
            "α", "alpha", "σ", "sigma", "η", "eta", "λ", "lambda", "δ", "delta", "θ", "theta", "τ", "tau", "γ", "gamma",
            "ν", "nu");
    private static final Pattern UNSPOKEN = Pattern.compile("[^\\p{L}\\p{N}/+*±]");

    /** A value is of the model or of the ship if it is this much nearer, as a ratio, to the range of one than of the other. */
    private static final double CLEARLY_NEARER = 1.3;

    private final List<Column> quantities;
    private final Map<String, double[]> ranges = new HashMap<>();
    private final Map<String, List<Column>> own = new HashMap<>();
    private final Map<String, List<Column>> borrowed = new HashMap<>();

    /** @param columns the most telling first; later ones of the same quantity are passed over */
    public Vocabulary(List<Column> columns) {
        this(columns, Map.of());
    }

    /** @param sorted the values that a result has of some of them */
    Vocabulary(List<Column> columns, Map<Column, double[]> sorted) {
        sorted.forEach((column, values) ->
                ranges.putIfAbsent(column.quantity(), new double[] {values[0], values[values.length - 1]}));
        quantities = Tables.group(columns, Column::quantity).values().stream()
                .map(List::getFirst)
                .toList();
        for (Column column : quantities) {
            Stream.of(column.quantity(), column.label())
                    .map(Vocabulary::key)
                    .distinct()
                    .forEach(name -> enter(own, name, column));
            Stream.concat(Stream.of(column.id()), names(column).stream())
                    .map(Vocabulary::key)
                    .distinct()
                    .forEach(name -> enter(borrowed, name, column));
        }
    }

    /** The quantities that have other names, for a look at a file that is not meant for any result yet. */
    public static Vocabulary usual() {
        return Usual.ALL;
    }

    /** Made at its first use. */
    private static final class Usual {
        static final Vocabulary ALL = new Vocabulary(NAMES.keySet().stream()
                .sorted()
                .map(id -> Column.number(id, id))
                .toList());
    }

    private static void enter(Map<String, List<Column>> index, String name, Column column) {
        index.computeIfAbsent(name, key -> new ArrayList<>()).add(column);
    }

    /** The other names of a column's quantity. */
    public static List<String> names(Column column) {
        return Stream.of(NAMES.getOrDefault(column.quantity(), "").split("\\|"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A name without case, accents, spaces and punctuation, and with its Greek letters spelled out. */
    public static String key(String name) {
        String plain = UNSPOKEN.matcher(
                        Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
        for (Map.Entry<String, String> letter : GREEK.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return plain;
    }

    /** {@code back} or {@code face}, for any word that means one of them. */
    public static Optional<String> side(String words) {
        String key = key(words).replaceFirst("(side|surface|surf)$", "");
        return SIDES.keySet().stream()
                .filter(side -> key.matches(SIDES.getOrDefault(side, "")))
                .findFirst();
    }

    public List<Column> quantities() {
        return quantities;
    }

    /** The quantities that a name may mean. Where several do, its case decides: CF is a mean and cf a local value. */
    public List<Column> find(String name) {
        List<Column> found = own.getOrDefault(key(name), borrowed.getOrDefault(key(name), List.of()));
        String letters = UNSPOKEN.matcher(name).replaceAll("");
        List<Column> spelled = found.stream()
                .filter(column -> List.of(column.label().split("[ ,]+")).contains(letters))
                .toList();
        return spelled.size() == 1 ? spelled : found;
    }

    /**
     * Of a model's quantity and the ship's, the one that has values of some size; empty for other quantities, or where that is not clear.
     */
    public Optional<Column> bySize(List<Column> candidates, double value) {
        if (candidates.size() != 2
                || !candidates.stream()
                        .allMatch(column -> column.quantity().matches(".*(model|ship).*")
                                && ranges.containsKey(column.quantity()))) {
            return Optional.empty();
        }
        double[] distances = candidates.stream()
                .map(column -> ranges.getOrDefault(column.quantity(), new double[2]))
                .mapToDouble(range -> Math.max(1, Math.max(range[0] / value, value / range[1])))
                .toArray();
        return IntStream.range(0, 2)
                .filter(i -> value > 0 && CLEARLY_NEARER * distances[i] < distances[1 - i])
                .mapToObj(candidates::get)
                .findFirst();
    }
}
