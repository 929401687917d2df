package org.hydrobench.ui.internal.form;

import static org.hydrobench.model.ModelPackage.Literals.FRICTION_CAMPAIGN__SPECIMENS;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hydrobench.core.InputException;
import org.hydrobench.model.DataFile;
import org.hydrobench.model.ModelPackage;
import org.hydrobench.model.check.Problem;
import org.hydrobench.model.edit.Entry;
import org.hydrobench.model.edit.Parts;
import org.hydrobench.model.edit.Sheet;
import org.hydrobench.model.meta.Property;
import org.hydrobench.model.meta.Values;
import org.hydrobench.ui.internal.Controls;
import org.hydrobench.ui.internal.Style;
import org.hydrobench.ui.internal.help.Topics;

/** One property of one object: its label, its controls and, under them, what is wrong with it. */
abstract class Field {
    /** The key under which a control holds the property that it edits. */
    static final String PROPERTY = Topics.FIELD;

    private static final int LABEL_CHARACTERS = 20;

    final FormSite site;
    final EObject object;
    final Property property;
    final Composite row;
    private final Label message;
    private final Composite area;
    private String mistake = "";
    private String problem = "";

    /** A stacked field has its controls under the label, over the whole width. */
    Field(Composite parent, FormSite site, EObject object, Property property, boolean stacked) {
        this.site = site;
        this.object = object;
        this.property = property;
        row = Controls.row(parent, stacked ? 1 : 2);
        row.setData(PROPERTY, property);
        Label label = Controls.paragraph(row, property.label());
        label.setToolTipText(Controls.literal(property.help()));
        if (!stacked) {
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .indent(0, 7)
                    .hint(new PixelConverter(parent).convertWidthInCharsToPixels(LABEL_CHARACTERS), SWT.DEFAULT)
                    .applyTo(label);
        }
        // A description stands under a heading of the same name.
        Controls.show(label, property.feature() != ModelPackage.Literals.ELEMENT__DESCRIPTION);
        area = Controls.row(row, 1);
        message = Style.PROBLEM.on(Controls.paragraph(row, ""));
        ((GridData) message.getLayoutData()).horizontalSpan = stacked ? 1 : 2;
        Controls.show(message, false);
    }

    /** The field that suits a property. */
    static Field create(Composite parent, FormSite site, EObject object, Property property) {
        return VariantFields.create(parent, site, object, property)
                .orElseGet(() -> byType(parent, site, object, property));
    }

    private static Field byType(Composite parent, FormSite site, EObject object, Property property) {
        boolean many = property.feature().isMany();
        if (property.feature() instanceof EReference reference && reference.isContainment()) {
            if (Parts.holdsFiles(reference)) {
                return many
                        ? new FilesField(parent, site, object, property)
                        : new FileField(parent, site, object, property);
            }
            if (Parts.holdsRows(reference)) {
                return new SheetField(parent, site, object, property);
            }
            return many
                    ? new NodesField(parent, site, object, property)
                    : new PartField(parent, site, object, property);
        }
        if (Options.exist(property)) {
            return many
                    ? ChecksField.of(parent, site, object, property)
                    : new ChoiceField(parent, site, object, property);
        }
        return Sheet.isFlag(property) && !many
                ? new FlagField(parent, site, object, property)
                : new TextField(parent, site, object, property);
    }

    /** Where the controls go. */
    final Composite area() {
        return area;
    }

    final EReference reference() {
        return (EReference) property.feature();
    }

    final @Nullable Object value() {
        return object.eGet(property.feature());
    }

    /** Shows the model's value. */
    abstract void refresh();

    /** Writes what has been typed into the model. False if it cannot be read. */
    boolean commit() {
        return true;
    }

    /** Whether it holds text that the model does not have yet. */
    boolean isTyping() {
        return false;
    }

    /** Drops what has been typed and not yet committed. False if there was nothing. */
    boolean revert() {
        return false;
    }

    void focus(EObject target, EStructuralFeature feature) {
        area.setFocus();
    }

    /** Whether the value of an owner's feature is an object's property, or lies in a part inside that property. */
    static boolean covers(EObject object, Property property, EObject owner, EStructuralFeature feature) {
        if (owner == object) {
            return feature == property.feature();
        }
        return owner.eContainer() != null && covers(object, property, owner.eContainer(), owner.eContainmentFeature());
    }

    void showProblems(List<Problem> problems) {
        List<Problem> own = problems.stream()
                .filter(each -> each.cause() != Problem.Cause.MISSING_BUNDLE
                        && covers(object, property, each.object(), each.feature()))
                .toList();
        problem = own.isEmpty()
                ? ""
                : word(own.getFirst()) + (own.size() > 1 ? " (and " + (own.size() - 1) + " more)" : "");
        showMessage();
    }

    private String word(Problem wrong) {
        if (wrong.feature() == FRICTION_CAMPAIGN__SPECIMENS
                && Values.of(object, property).isEmpty()) {
            return "Tick or add a coating to test, above";
        }
        String sentence = new Property(wrong.feature()).label() + " " + wrong.message();
        if (wrong.object().eContainer() == object
                && value() instanceof List<?> rows
                && !(wrong.object() instanceof DataFile)) {
            return "Row " + (rows.indexOf(wrong.object()) + 1) + ": " + sentence;
        }
        return sentence;
    }

    /** Writes a typed text, or keeps it for the user to correct if that fails. */
    static void writeOrKeep(FormSite site, Entry entry, String typed, Runnable write) {
        try {
            write.run();
            site.unread().drop(entry);
        } catch (InputException e) {
            site.unread().keep(entry, typed, e.getMessage());

            throw e;
        }
    }

    final Entry entry() {
        return new Entry(object, property);
    }

    /** Makes an edit, and shows a mistake in it under the field. False if there was one. */
    final boolean attempt(Runnable edit) {
        mistake = "";
        try {
            edit.run();
        } catch (InputException e) {
            mistake = e.getMessage();
        }
        showMessage();
        return mistake.isEmpty();
    }

    private void showMessage() {
        if (!message.isDisposed()) {
            String text = mistake.isEmpty() ? problem : mistake;
            Controls.setText(message, text);
            Controls.show(message, !text.isEmpty());
        }
    }
}
