package org.hydrobench.ui.internal.workspace;

import static org.hydrobench.model.ModelPackage.Literals.PROPELLER__FILE;
import static org.hydrobench.model.ModelPackage.Literals.PROPELLER__RADII;
import static org.hydrobench.model.ModelPackage.Literals.PROPELLER__SERIES;
import static org.hydrobench.model.ModelPackage.Literals.SECTION__DESIGNATION;
import static org.hydrobench.model.ModelPackage.Literals.SECTION__FILE;
import static org.hydrobench.model.ModelPackage.Literals.SECTION__POINTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydrobench.analysis.Runner;
import org.hydrobench.analysis.extension.ContributionException;
import org.hydrobench.analysis.remedy.Remedies;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Monitor;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.Workers;
import org.hydrobench.model.Foil;
import org.hydrobench.model.Section;
import org.hydrobench.model.Study;
import org.hydrobench.model.check.Problem;
import org.hydrobench.model.edit.Links;
import org.hydrobench.model.meta.Property;

/** Validation leaves the shape of a section or a propeller to the run, where a bad one fails only its own cases. */
public final class Shapes {
    private Shapes() {}

    /** The problem of an element whose drawing failed, at the field that it lacks or else at that which its shape comes from. */
    public static Problem problem(Foil foil, String failure, List<Remedy> remedies) {
        Optional<EStructuralFeature> remedy = remedies.stream()
                .flatMap(each -> Remedies.find(each, foil).stream())
                .filter(setting -> setting.owner() == foil)
                .map(Remedies.Setting::feature)
                .findFirst();
        if (remedy.isPresent() && !foil.eIsSet(remedy.get())) {
            return Problem.invalid(foil, remedy.get(), "must be given: " + failure);
        }
        List<EStructuralFeature> sources = foil instanceof Section
                ? List.of(SECTION__DESIGNATION, SECTION__FILE, SECTION__POINTS)
                : List.of(PROPELLER__FILE, PROPELLER__SERIES, PROPELLER__RADII);
        List<EStructuralFeature> given = sources.stream().filter(foil::eIsSet).toList();
        if (given.isEmpty()) {
            return Problem.invalid(
                    foil,
                    sources.getFirst(),
                    foil instanceof Section
                            ? "is missing: type one such as naca4412, or choose a file of coordinates"
                            : "is missing: choose one, or fill in the radial table, or name a series screw");
        }
        if (given.size() > 1) {
            List<String> others = given.stream()
                    .skip(1)
                    .map(source -> new Property(source).label())
                    .toList();
            return Problem.invalid(
                    foil,
                    given.getFirst(),
                    "and " + String.join(" and ", others) + " each give a shape: keep only one");
        }
        return Problem.invalid(foil, given.getFirst(), "gives no shape: " + failure);
    }

    /** The sections without a file, and without a known problem, whose designation names nothing. It reads no file. */
    static List<Problem> undesignated(Study study, List<Problem> known) {
        List<Problem> problems = new ArrayList<>();
        for (Foil foil : study.getFoils()) {
            if (foil instanceof Section section
                    && section.getFile() == null
                    && Runner.converts(foil, Result.class)
                    && isSound(foil, known)) {
                try {
                    Runner.snapshot(foil).convert(Result.class, Monitor.NONE, Workers.allCores());
                } catch (InputException | ContributionException e) {
                    problems.add(problem(foil, String.valueOf(e.getMessage()), List.of()));
                }
            }
        }
        return problems;
    }

    /** Whether none of the problems is in an element or in what it uses. */
    public static boolean isSound(EObject element, List<Problem> problems) {
        if (problems.isEmpty()) {
            return true;
        }
        Set<EObject> needed = Links.needs(element);
        return problems.stream().noneMatch(problem -> needed.contains(problem.object()));
    }
}
