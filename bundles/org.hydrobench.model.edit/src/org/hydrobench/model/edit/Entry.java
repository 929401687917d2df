package org.hydrobench.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.Sweep;
import org.hydrobench.core.units.Quantities;
import org.hydrobench.core.units.Unit;
import org.hydrobench.core.units.Units;
import org.hydrobench.model.margin.Margin;
import org.hydrobench.model.meta.Property;
import org.hydrobench.model.meta.Values;

/**
 * One value of one object as people type and read it. The model holds SI units, and the unit that was typed is kept in the
 * object's margin, so that {@code 25 kn} stays {@code 25 kn}.
 */
public record Entry(EObject object, Property property) {
    /** A number and the word after it, at the end of an item of a list or a range. */
    private static final Pattern UNIT = Pattern.compile(
            "[\\d.](?:[eEdD][-+]?\\d++)?+\\h*+(?![eEdD][-+]?\\d)([\\p{L}%°″\"‰][^,;:]*|(?<=\\h)1/[^,;:]*)");

    /** Two whole numbers with only a comma between them, as in {@code 12,5}. */
    private static final Pattern TIGHT_COMMA = Pattern.compile("(?<![\\w.])(?<![eE][-+])(\\d+),(\\d+)(?![\\d.eE])");

    /** Units that a file's long number may be a round one in, as 12.8611111111111 m/s is in knots. */
    private static final List<Unit> CUSTOMARY = List.of(Units.of("kn"), Units.of("rpm"));

    private static final Pattern LONG_NUMBER = Pattern.compile("[1-9](?:\\.?\\d){10}");

    /** What a text means: the value to store, and the unit to show it in. */
    public record Typed(@Nullable Object value, Unit unit) {}

    public @Nullable Object value() {
        return object.eGet(property.feature());
    }

    public boolean isNumeric() {
        Class<?> type = property.feature().getEType().getInstanceClass();
        return !property.feature().isMany() && (type == double.class || type == Double.class || type == Sweep.class);
    }

    /** The unit that a form or a column has for it. */
    public Unit usualUnit() {
        return property.displayUnit(object);
    }

    /** The unit that it is shown in. */
    public Unit unit() {
        Unit usual = usualUnit();
        if (!isNumeric()) {
            return usual;
        }
        Optional<Unit> typed = Margin.find(object)
                .map(margin -> margin.units().get(property.feature().getName()))
                .flatMap(Units::find)
                .filter(usual::measuresSameAs);
        return typed.or(() -> CUSTOMARY.stream()
                        .filter(other -> usual.measuresSameAs(other) && isLong(usual) && !isLong(other))
                        .findFirst())
                .orElse(usual);
    }

    private boolean isLong(Unit unit) {
        return LONG_NUMBER.matcher(numbers(unit)).find();
    }

    private String numbers(Unit unit) {
        return value() instanceof Double number
                ? Numbers.format(convert(number, property.unit(object), unit), 12)
                : Values.format(property, value(), unit);
    }

    /** An instrument's figures are differences, so 0.1 K is 0.1 °C. */
    private double convert(double number, Unit from, Unit to) {
        return property.unit().equals(property.unit(object))
                ? from.convert(number, to)
                : withoutOffset(from).convert(number, withoutOffset(to));
    }

    private static Unit withoutOffset(Unit unit) {
        return new Unit(unit.symbol(), unit.quantity(), unit.factor(), 0);
    }

    /** The value, with its unit where that is not the usual one. */
    public String text() {
        Unit unit = unit();
        return text(numbers(unit), unit);
    }

    private String text(String numbers, Unit unit) {
        return numbers.isEmpty() || unit.equals(usualUnit()) ? numbers : numbers + " " + unit.symbol();
    }

    /** The same, with a number that has no end of digits cut to six. */
    public String shortText() {
        Unit unit = unit();
        String numbers = numbers(unit);
        boolean single = value() instanceof Double
                || value() instanceof Sweep sweep && sweep.size() == 1 && !numbers.contains(":");
        String text = text(numbers, unit);
        return single && LONG_NUMBER.matcher(numbers).find()
                ? text.replace(numbers, Numbers.format(Double.parseDouble(numbers)))
                : text;
    }

    /** The value with its unit, for a sentence. */
    public String words() {
        String symbol = isNumeric() && value() != null && unit().equals(usualUnit()) ? unit().symbol() : "";
        return (shortText() + (symbol.equals("deg") ? "°" : " " + symbol)).strip();
    }

    /** Whether a text names a unit. */
    public static boolean hasUnit(String text) {
        return UNIT.matcher(text).find();
    }

    /**
     * Reads a text, or says in an {@link InputException} why it cannot be. One unit at the end of a list or range is that of
     * all its numbers.
     *
     * @param bare the unit of a number that has none
     */
    public Typed read(String text, Unit bare) {
        if (!isNumeric() || text.isBlank()) {
            return new Typed(Values.parse(property, text, bare), usualUnit());
        }
        List<MatchResult> named = UNIT.matcher(text).results().toList();
        List<Unit> units = named.stream()
                .flatMap(found -> Units.find(found.group(1).strip(), bare).stream())
                .filter(bare::measuresSameAs)
                .distinct()
                .toList();
        Unit unit = units.size() == 1 ? units.getFirst() : bare;
        if (property.feature().getEType().getInstanceClass() != Sweep.class) {
            return new Typed(convert(Quantities.parse(text, unit), unit, property.unit(object)), unit);
        }
        refuseDoubtfulComma(text);
        boolean forAll =
                named.size() == 1 && units.size() == 1 && named.getFirst().end() == text.length();
        return new Typed(
                forAll
                        ? Values.parse(
                                property, text.substring(0, named.getFirst().start(1)), unit)
                        : Values.parse(property, text, bare),
                unit);
    }

    /** A field for one number takes {@code 12,5} as a decimal. Only a run of such commas, as in {@code 2,4,6}, is surely a list. */
    private static void refuseDoubtfulComma(String text) {
        Matcher pair = TIGHT_COMMA.matcher(text);
        boolean plainList = text.indexOf(',') != text.lastIndexOf(',') && !text.contains(", ") && !text.contains(":");
        if (!text.contains(";") && !plainList && pair.find()) {
            throw new InputException("'" + pair.group() + "' can be read in two ways: write " + pair.group(1) + "."
                    + pair.group(2) + " for one number, or " + pair.group(1) + ", " + pair.group(2) + " for two");
        }
    }

    /** The command that makes it show in a unit; none if it does already. A pure number stays one, since no symbol would lead back to that. */
    Optional<Command> showIn(Unit unit) {
        String feature = property.feature().getName();
        String before =
                Margin.find(object).map(margin -> margin.units().get(feature)).orElse("");
        String after = unit.equals(usualUnit()) || usualUnit().symbol().isEmpty() ? "" : unit.symbol();
        return before.equals(after) ? Optional.empty() : Optional.of(new ShowIn(object, feature, before, after));
    }

    private static final class ShowIn extends AbstractCommand {
        private final EObject object;
        private final String feature;
        private final String before;
        private final String after;

        ShowIn(EObject object, String feature, String before, String after) {
            this.object = object;
            this.feature = feature;
            this.before = before;
            this.after = after;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            Margin.of(object).setUnit(feature, after);
        }

        @Override
        public void undo() {
            Margin.of(object).setUnit(feature, before);
        }

        @Override
        public void redo() {
            execute();
        }

        @Override
        public Collection<?> getAffectedObjects() {
            return List.of(object);
        }
    }
}
