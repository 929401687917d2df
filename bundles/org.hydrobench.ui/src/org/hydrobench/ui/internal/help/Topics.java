package org.hydrobench.ui.internal.help;

import static org.hydrobench.model.ModelPackage.Literals.ELEMENT__NAME;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.hydrobench.model.meta.Kind;
import org.hydrobench.model.meta.Property;
import org.hydrobench.ui.results.ResultPane;

/** Which pages of the manual explain a control. */
public final class Topics {
    /** A control's data under this key is an address, or a supplier of the element that it shows. Other bundles spell it out. */
    private static final String KEY = "org.hydrobench.ui.help";

    /** The key under which a control holds the property that it edits. */
    public static final String FIELD = "org.hydrobench.ui.property";

    private static final Page WORKBENCH = new Page("Workbench", "workbench.md");
    private static final Page RESULTS = new Page("Plots and tables", "plots.md");

    private Topics() {}

    /** An address in the manual, and what a link to it says. */
    public record Page(String label, String address) {}

    public static void mark(Control control, String address) {
        control.setData(KEY, address);
    }

    public static void mark(Control control, Supplier<EObject> element) {
        control.setData(KEY, element);
    }

    /** The pages on the control that has the focus, the most fitting first. */
    public static List<Page> at(@Nullable Control focus) {
        List<Page> pages = new ArrayList<>();
        Optional<Property> field = Optional.empty();
        for (Control control = focus; control != null; control = control.getParent()) {
            if (control instanceof ResultPane) {
                pages.add(RESULTS);
            } else if (control.getData(FIELD) instanceof Property property) {
                field = Optional.of(property);
            } else if (control.getData(KEY) instanceof String address) {
                pages.add(new Page("This page", address));
            } else if (control.getData(KEY) instanceof Supplier<?> source && source.get() instanceof EObject element) {
                field.filter(property -> property.feature() != ELEMENT__NAME)
                        .ifPresent(property -> pages.add(fields(element.eClass(), property.label())));
                pages.addAll(on(element.eClass()));
            }
            if (control instanceof Shell) {
                break;
            }
        }
        pages.add(WORKBENCH);
        Set<String> labels = new HashSet<>();
        return pages.stream().filter(page -> labels.add(page.label())).toList();
    }

    /** The page on a class's method, or on that of its nearest super class, and then the meaning of its fields. */
    static List<Page> on(EClass type) {
        Properties methods = methods();
        List<Page> pages = new ArrayList<>();
        Stream.concat(Stream.of(type), type.getEAllSuperTypes().reversed().stream())
                .flatMap(each -> Stream.ofNullable(methods.getProperty(new Kind(each).key())))
                .findFirst()
                .ifPresent(address -> pages.add(new Page("About it", address)));
        pages.add(fields(type, ""));
        return pages;
    }

    private static Page fields(EClass type, String label) {
        return new Page("Its fields", Manual.formOf(type, label));
    }

    static Properties methods() {
        Properties methods = new Properties();
        try (InputStream in = Topics.class.getResourceAsStream("pages.properties")) {
            methods.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return methods;
    }
}
