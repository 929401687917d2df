package org.hydrobench.cli.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hydrobench.analysis.remedy.Remedies;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.settings.Reading;
import org.hydrobench.model.meta.Property;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Names a remedy as the option of a command that sets it, or else as the attribute of a study file. */
public final class OptionNames {
    /** The options that no property declares, and whose names are not their settings'. */
    private static final Map<String, String> IRREGULAR = Map.of(
            Reading.COLUMN.setting(),
            "--column",
            Reading.DECIMAL_MARK.setting(),
            "--decimal",
            Reading.FORMAT.setting(),
            "--file-format",
            "despiking",
            "--keep-spikes");

    private final CommandSpec command;
    /** A million rows may ask for the same name. */
    private final Map<Remedy, String> known = new ConcurrentHashMap<>();

    public OptionNames(CommandSpec command) {
        this.command = command;
    }

    public CommandSpec command() {
        return command;
    }

    public String of(Remedy remedy) {
        return known.computeIfAbsent(remedy, this::name);
    }

    private String name(Remedy remedy) {
        String value = remedy.value();
        return option(remedy)
                .map(name -> (name + (command.findOption(name).arity().max() == 0 ? "" : " " + value)).strip())
                .orElseGet(() -> "set " + attribute(remedy));
    }

    private Optional<String> option(Remedy remedy) {
        String spelled = IRREGULAR.getOrDefault(
                remedy.setting(),
                "--" + remedy.feature().replaceAll("(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT));
        return command.options().stream()
                .filter(option ->
                        option.userObject() instanceof Property property && Remedies.names(remedy, property.feature()))
                .findFirst()
                .or(() -> Optional.ofNullable(command.findOption(spelled)))
                .map(OptionSpec::longestName);
    }

    /** A column's settings are a child element of the data file. */
    private static String attribute(Remedy remedy) {
        String[] parts = remedy.value().split("=", 2);
        if (remedy.setting().startsWith("ColumnChoice.")) {
            return parts.length < 2
                    ? "<column>"
                    : "<column quantity=\"" + parts[0] + "\" " + remedy.feature() + "=\"" + parts[1] + "\"/>";
        }
        return remedy.feature() + (remedy.value().isEmpty() ? "" : "=\"" + remedy.value() + "\"");
    }
}
