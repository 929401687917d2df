package org.hydrobench.blade.analysis.internal;

import static org.hydrobench.model.ModelPackage.Literals.PROPELLER_DESIGN__CHORDWISE;
import static org.hydrobench.model.ModelPackage.Literals.PROPELLER_DESIGN__POWER;
import static org.hydrobench.model.ModelPackage.Literals.PROPELLER_DESIGN__SPEED;
import static org.hydrobench.model.ModelPackage.Literals.PROPELLER_DESIGN__THRUST;
import static org.hydrobench.model.ModelPackage.Literals.PROPELLER_DESIGN__WAKE_FRACTION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hydrobench.analysis.Analyzer;
import org.hydrobench.analysis.RunContext;
import org.hydrobench.analysis.condition.Condition;
import org.hydrobench.analysis.condition.FreeSurface;
import org.hydrobench.analysis.result.Result;
import org.hydrobench.analysis.support.Description;
import org.hydrobench.blade.Inflow;
import org.hydrobench.blade.Resolution;
import org.hydrobench.blade.Resources;
import org.hydrobench.blade.ShipWake;
import org.hydrobench.blade.StripModel;
import org.hydrobench.blade.design.BladeLayout;
import org.hydrobench.blade.design.DesignedPropeller;
import org.hydrobench.blade.design.Duty;
import org.hydrobench.blade.design.PropellerDesigner;
import org.hydrobench.core.InputException;
import org.hydrobench.core.Note;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.Remedy;
import org.hydrobench.core.units.Units;
import org.hydrobench.model.BladeSectionFamily;
import org.hydrobench.model.DataFile;
import org.hydrobench.model.ModelFactory;
import org.hydrobench.model.PropellerAnalysis;
import org.hydrobench.model.PropellerDesign;
import org.hydrobench.model.check.Problem;

/** Designs a propeller for a thrust or a power. */
public final class PropellerDesignAnalyzer extends Description implements Analyzer<PropellerDesign> {
    // The first radius of the B series, and its most blades.
    private static final double SERIES_RADIUS = 0.2;
    private static final int SERIES_BLADES = 7;

    /** No propeller runs at a higher J. */
    private static final double FASTEST_ADVANCE = 3;

    public PropellerDesignAnalyzer() {
        super(
                "Propeller design",
                "The optimum of Betz and Lerbs on a lifting line with Wrench's induction (from memory), corrected by the panel"
                        + " method",
                "Open propellers without cavities, in the mean of a wake round each circle; strength is not checked");
    }

    @Override
    public boolean isFast(PropellerDesign analysis) {
        return false;
    }

    @Override
    public List<Problem> check(PropellerDesign analysis) {
        List<Problem> problems = new ArrayList<>();
        if (analysis.getThrust() == null && analysis.getPower() == null) {
            problems.add(Problem.invalid(analysis, PROPELLER_DESIGN__THRUST, "is needed, or else the power"));
        } else if (analysis.getThrust() != null && analysis.getPower() != null) {
            problems.add(Problem.invalid(analysis, PROPELLER_DESIGN__POWER, "cannot be given with the thrust"));
        }
        if (analysis.getWake() != null && analysis.getWakeFraction() != 0) {
            problems.add(
                    Problem.invalid(analysis, PROPELLER_DESIGN__WAKE_FRACTION, "cannot be given with a wake's file"));
        }
        if (Condition.speeds(analysis).orElseThrow().size() > 1) {
            problems.add(
                    Problem.invalid(analysis, PROPELLER_DESIGN__SPEED, "must be one, but the condition has several"));
        }
        problems.addAll(Settings.checkPanels(analysis, PROPELLER_DESIGN__CHORDWISE));
        return problems;
    }

    @Override
    public Result run(PropellerDesign analysis, RunContext context) {
        Resources resources = Settings.resources(context);
        Condition condition = Condition.of(analysis, context);
        FreeSurface.propellerWarning(condition.depth(), analysis.getDiameter()).ifPresent(context::note);
        context.note(condition.pressureNote("the shaft"));
        BladeLayout layout = layout(analysis);
        Duty duty = duty(analysis, condition, context);
        PropellerAnalysis flow = flowAnalysis(analysis);
        // A blade of a usual width, only to judge the Reynolds number before the chord is known.
        var typical = new StripFriction.Typical(analysis.getDiameter() / 4, 0.7 * Math.PI, "");
        StripModel model = analysis.isInviscid()
                ? StripFriction.none(null).model()
                : StripFriction.of(
                                flow,
                                analysis.getCoating(),
                                analysis.getRate() * analysis.getDiameter(),
                                typical,
                                context)
                        .model();
        var designer = new PropellerDesigner(layout, duty, model, !analysis.isInviscid());
        DesignedPropeller design =
                designer.design(new Resolution(analysis.getChordwise(), analysis.getSpanwise()), resources);
        return new PropellerDesignReport(analysis, design, designer.line()).result(flow, context);
    }

    /** The analysis that would check the design, so that both have the same friction and the same report. */
    private static PropellerAnalysis flowAnalysis(PropellerDesign design) {
        PropellerAnalysis flow = ModelFactory.eINSTANCE.createPropellerAnalysis();
        flow.setRate(design.getRate());
        flow.setInviscid(design.isInviscid());
        flow.setChordwise(design.getChordwise());
        flow.setSpanwise(design.getSpanwise());
        Condition.fluid(design).ifPresent(flow::setFluid);
        return flow;
    }

    private static BladeLayout layout(PropellerDesign analysis) {
        double tip = analysis.getTipThickness();
        double series = SeriesScrew.thickness(0, Math.min(analysis.getBlades(), SERIES_BLADES));
        Double area = analysis.getAreaRatio();
        return new BladeLayout(
                analysis.getDiameter(),
                analysis.getBlades(),
                analysis.getHubRatio(),
                area == null ? OptionalDouble.empty() : OptionalDouble.of(area),
                Optional.ofNullable(analysis.getRootThickness())
                        .orElse(tip + (series - tip) * (1 - analysis.getHubRatio()) / (1 - SERIES_RADIUS)),
                tip,
                analysis.getSkew(),
                analysis.getRake(),
                BladeFamilies.of(BladeSectionFamily.NACA66));
    }

    private static Duty duty(PropellerDesign analysis, Condition condition, RunContext context) {
        double rate = analysis.getRate();
        double diameter = analysis.getDiameter();
        double reference = rate * diameter;
        double advance = condition.speed().orElseThrow() * (1 - analysis.getWakeFraction()) / reference;
        if (advance > FASTEST_ADVANCE) {
            throw new InputException("this speed, rate and diameter give J = " + Numbers.format(advance, 3)
                            + ", and a propeller is designed up to " + Numbers.format(FASTEST_ADVANCE))
                    .mendedBy(Remedy.of("PropellerDesign.rate"), Remedy.of("PropellerDesign.speed"));
        }
        DataFile file = analysis.getWake();
        ShipWake wake = file == null ? ShipWake.UNIFORM : Wakes.read(file, diameter, analysis.getHubRatio(), context);
        if (!wake.isAxisymmetric()) {
            context.note(Note.info("The blade is designed for the wake's mean round each circle. Where the wake is"
                    + " deepest it has less margin: analyse it in that wake."));
        }
        double force = condition.water().density() * reference * reference * diameter * diameter;
        Double thrust = analysis.getThrust();
        return new Duty(
                thrust == null ? Duty.Load.POWER : Duty.Load.THRUST,
                thrust == null ? analysis.getPower() / (2 * Math.PI * force * reference) : thrust / force,
                new Inflow(advance, wake, 0),
                condition.sigma(reference),
                Units.STANDARD_GRAVITY * diameter / (reference * reference),
                analysis.getMargin() / 100);
    }
}
