package gearbox.speedbox.family;

import gearbox.speedbox.Status;
import java.util.List;

/**
 * A design for each machine of a family that has one. It is the best that was found, and is not proved the best.
 *
 * @param members one for each machine, in the family's order
 * @param steps the steps that the planner took
 * @param cutShort whether the time limit ended any part of the work, so that another run may differ
 */
public record Plan(Family family, Budget budget, List<Member> members, int steps, boolean cutShort) {
    public Plan {
        members = List.copyOf(members);
    }

    /** Infeasible if some machine has no design, else unknown if time ran out on one, else best found. */
    public Status status() {
        List<Status> all = members.stream().map(Member::status).toList();
        if (all.contains(Status.INFEASIBLE)) return Status.INFEASIBLE;
        return all.contains(Status.UNKNOWN) ? Status.UNKNOWN : Status.BEST_FOUND;
    }

    public List<Member.Designed> designed() {
        return only(Member.Designed.class);
    }

    public List<Member.LeftOut> leftOut() {
        return only(Member.LeftOut.class);
    }

    /** The gears and mass of the plan. */
    public Tally together() {
        return Tally.of(designed(), Member.Designed::design, family.stock());
    }

    /** The gears and mass if each machine took its own lightest design. */
    public Tally alone() {
        return Tally.of(designed(), Member.Designed::alone, family.stock());
    }

    private <T extends Member> List<T> only(Class<T> kind) {
        return members.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
