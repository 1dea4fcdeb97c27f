package gearbox.drawing.speedbox;

import static java.util.stream.Collectors.joining;

import gearbox.drawing.Group;
import gearbox.drawing.Shape;
import gearbox.setting.Words;
import gearbox.speedbox.Design;
import gearbox.speedbox.Place;
import gearbox.speedbox.Violation;
import java.util.List;
import java.util.Optional;

/** The rules that a design breaks at some place, ready to be marked. */
record Breaches(List<Violation> violations) {

    static final String KIND = "breach";

    static Breaches of(Design design) {
        return new Breaches(design.violations());
    }

    Breaches at(Place place) {
        return new Breaches(
                violations.stream().filter(each -> each.place().equals(place)).toList());
    }

    boolean any() {
        return !violations.isEmpty();
    }

    List<String> rules() {
        return violations.stream().map(each -> each.rule().key()).distinct().toList();
    }

    /** The shapes as a mark whose tooltip explains it, if anything is broken. */
    Optional<Group> mark(Shape... shapes) {
        if (!any()) return Optional.empty();
        return Optional.of(Group.of(KIND, shapes)
                .titled(violations.stream().map(Violation::message).collect(joining(" ")))
                .with("rules", String.join(" ", rules())));
    }

    Optional<String> verdict() {
        return any() ? Optional.of("Not valid: breaks " + Words.list(rules(), "and") + ".") : Optional.empty();
    }
}
