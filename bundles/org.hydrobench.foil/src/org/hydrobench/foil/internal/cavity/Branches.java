package org.hydrobench.foil.internal.cavity;

import java.util.List;
import org.hydrobench.core.Note;
import org.hydrobench.core.Numbers;
import org.hydrobench.core.cache.Lazy;
import org.hydrobench.foil.Tunnel;
import org.hydrobench.foil.cavity.CavityFlow;
import org.hydrobench.foil.cavity.CavityOutcome;

/**
 * Chooses the regime of a cavitation number. Partial cavities are steady down to one σ and supercavities up to another,
 * and a {@link Bridge} joins the two. The ends depend on the angle alone and are found once, so no result depends on the
 * order of a sweep. Safe for several threads.
 */
public final class Branches {
    /** Where the two branches overlap, the bridge starts at this multiple of the supercavity's σ. */
    private static final double NARROWEST_BRIDGE = 1.1;

    /** The coarse mesh has an end's σ to well within this factor. */
    private static final double COARSE_DOUBT = 1.06;

    /** A partial cavity that covers less of the wall behind its detachment is far from the end of its branch. */
    private static final double SURELY_STEADY = 0.45;

    /** The steps by which the longest partial cavity is shortened while that lowers its σ. */
    private static final double REACH_STEP = 0.07;

    /** A base cavity is a quarter as long at twice the σ, and by then hardly longer than the base is wide. */
    private static final double BASE_BRIDGE = 2;

    /** A closed cavity has a positive σ, but for the error of a thin one. */
    private static final double LEAST_SIGMA = -0.02;

    /** In degrees. Beyond it, the stream leaves the trailing edge along the circles on which the nodes move. */
    private static final int STEEPEST = 80;

    private final Attitude attitude;
    private final double narrowest;
    private final Lazy<End> roughSupercavity = new Lazy<>(() -> shortestSupercavity(false));
    private final Lazy<End> supercavity = new Lazy<>(() -> shortestSupercavity(true));
    private final Lazy<End> partial = new Lazy<>(this::longestPartial);
    private final Lazy<End> bridgehead = new Lazy<>(this::bridgehead);

    /** The last flow of a branch, with its lines, which are not to be changed. */
    private record End(double sigma, List<FreeLine> lines, Lazy<CavityFlow> flow) {
        List<FreeLine> copies() {
            return lines.stream().map(FreeLine::copy).toList();
        }
    }

    public Branches(Attitude attitude) {
        this.attitude = attitude;
        narrowest = attitude.isBlunt() ? BASE_BRIDGE : NARROWEST_BRIDGE;
    }

    public CavityOutcome at(double sigma) {
        if (Math.abs(attitude.inviscid.alpha()) > STEEPEST) {
            return new CavityOutcome.Unsolved("free streamlines are solved up to " + STEEPEST + "°");
        }
        try {
            return solve(sigma);
        } catch (ArithmeticException e) {
            return new CavityOutcome.Unsolved("no free streamline was found: " + e.getMessage());
        }
    }

    private CavityOutcome solve(double sigma) {
        boolean blunt = attitude.isBlunt();
        if (!blunt && attitude.isWetted(sigma)) {
            return attitude.withoutCavity(sigma);
        }
        if (!blunt && isLow(sigma) && trails(sigma)) {
            return trailing(sigma, roughSupercavity.get());
        }
        if (blunt && sigma < COARSE_DOUBT * narrowest * roughSupercavity.get().sigma) {
            return beyondShort(sigma);
        }
        if (attitude.isWetted(sigma)) {
            return attitude.withoutCavity(sigma);
        }
        Search search = attitude.search(List.of()).at(sigma);
        Flow rough;
        try {
            rough = search.coarse();
        } catch (ArithmeticException e) {
            return beyondShort(sigma);
        }
        boolean doubtful = search.reach() > SURELY_STEADY || Attitude.hasBareSuction(rough, search.speed());
        if (search.reach() > Room.STEADY_REACH - 0.01 || doubtful && sigma < bridgehead.get().sigma) {
            return beyondShort(sigma);
        }
        return attitude.describe(search, search.fine(attitude.panels()));
    }

    /** Whether σ is so low that a supercavity is worth trying first. This saves time, and decides nothing. */
    private boolean isLow(double sigma) {
        double[] speeds = attitude.inviscid.vorticity();
        double fastest = Math.max(speeds[attitude.nodes.before(1, 0.4)], -speeds[attitude.nodes.before(-1, 0.4)]);
        return sigma < 1.3 * (fastest * fastest - 1);
    }

    private boolean trails(double sigma) {
        double rough = roughSupercavity.get().sigma;
        return sigma < rough / COARSE_DOUBT || sigma < rough * COARSE_DOUBT && sigma <= supercavity.get().sigma;
    }

    private CavityOutcome beyondShort(double sigma) {
        if (trails(sigma)) {
            return trailing(sigma, roughSupercavity.get());
        }
        End upper = bridgehead.get();
        if (sigma >= upper.sigma) {
            return partialAt(sigma, upper.copies());
        }
        End lower = supercavity.get();
        if (sigma <= lower.sigma) {
            return trailing(sigma, lower);
        }
        return Bridge.between(
                upper.flow.get(),
                lower.flow.get(),
                (upper.sigma - sigma) / (upper.sigma - lower.sigma),
                attitude.inviscid.panelling().nose());
    }

    private CavityFlow partialAt(double sigma, List<FreeLine> start) {
        if (attitude.isWetted(sigma)) {
            return attitude.withoutCavity(sigma);
        }
        start.forEach(line -> line.to -= 0.1 * (line.to - Math.max(0, line.from)));
        Search search = attitude.search(start).at(sigma);
        search.coarse();
        return attitude.describe(search, search.fine(attitude.panels()));
    }

    private CavityOutcome trailing(double sigma, End start) {
        Search search = attitude.search(start.copies()).at(sigma);
        search.coarse();
        Flow found = search.fine(attitude.panels());
        FreeLine line =
                search.lines.stream().filter(each -> each.trails).findFirst().orElseThrow();
        if (!line.confined || line.to < attitude.setting.longest()) {
            return attitude.describe(search, found);
        }
        CavityFlow longest = attitude.describe(search.ledBy(line, 0), found);
        if (attitude.setting.boundary() instanceof Tunnel) {
            return new CavityOutcome.Choked(search.sigma(), longest);
        }
        return longest.withNote(Note.warning("the cavity is longer than the " + Numbers.format(line.to, 3)
                + " chords that are solved for; the values are those of that length, at σ "
                + Numbers.format(search.sigma(), 3)));
    }

    /** The partial cavity from which the bridge starts. */
    private End bridgehead() {
        if (attitude.isBlunt()) {
            double base = narrowest * supercavity.get().sigma;
            if (attitude.isWetted(base)) {
                return new End(base, List.of(), new Lazy<>(() -> attitude.withoutCavity(base)));
            }
        }
        End longest = partial.get();
        if (longest.sigma > COARSE_DOUBT * narrowest * roughSupercavity.get().sigma) {
            return longest;
        }
        double least = narrowest * supercavity.get().sigma;
        return longest.sigma >= least
                ? longest
                : new End(least, longest.lines, new Lazy<>(() -> partialAt(least, longest.copies())));
    }

    private End shortestSupercavity(boolean fine) {
        List<FreeLine> lines = fine ? roughSupercavity.get().copies() : Starts.supercavity(attitude);
        try {
            return shortestFrom(lines, fine);
        } catch (ArithmeticException e) {
            // A line that starts at mid-chord finds its way forward, where one from the nose may cut the section.
            return shortestFrom(Starts.supercavityAft(attitude), fine);
        }
    }

    private End shortestFrom(List<FreeLine> lines, boolean fine) {
        Search search = attitude.search(lines)
                .ledBy(lines.stream().filter(line -> line.trails).findFirst().orElseThrow(), 0);
        Flow flow = search.coarse();
        flow = fine ? search.fine(attitude.panels()) : flow;
        if (search.sigma() < LEAST_SIGMA) {
            throw new ArithmeticException("the supercavity turned inside out");
        }
        return end(search, flow);
    }

    private End end(Search search, Flow flow) {
        return new End(search.sigma(), search.lines, new Lazy<>(() -> attitude.describe(search, flow)));
    }

    /** Of the two sides, that whose cavity is at its longest first. */
    private End longestPartial() {
        Search best = null;
        FreeLine leader = null;
        for (FreeLine line : Starts.partial(attitude)) {
            if (best == null || best.lines.stream().anyMatch(other -> other.sense == line.sense && other.confined)) {
                Search search = attitude.search(List.of(line)).ledBy(line, Room.STEADY_REACH);
                try {
                    search.coarse();
                } catch (ArithmeticException e) {
                    continue;
                }
                if (best == null || search.sigma() > best.sigma()) {
                    best = search;
                    leader = line;
                }
            }
        }
        if (best == null || leader == null) {
            return new End(Double.NEGATIVE_INFINITY, List.of(), new Lazy<>(() -> {
                throw new ArithmeticException("no partial cavity is steady");
            }));
        }
        double reach = Room.STEADY_REACH;
        for (double sigma = best.sigma(); reach - REACH_STEP > SURELY_STEADY; sigma = best.sigma()) {
            best.ledBy(leader, reach - REACH_STEP).coarse();
            if (best.sigma() >= sigma) {
                break;
            }
            reach -= REACH_STEP;
        }
        return end(best, best.ledBy(leader, reach).fine(attitude.panels()));
    }
}
