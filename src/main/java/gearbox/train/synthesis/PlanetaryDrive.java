package gearbox.train.synthesis;

import gearbox.setting.BadInputException;
import gearbox.setting.ValueTypes;
import java.util.List;

/** The form of a planetary set, and which of its members is held, is driven, and drives the load. */
public record PlanetaryDrive(Layout layout, Member held, Member input, Member output) {

    /** How the planets join the sun to the rings. */
    public enum Layout {
        /** Each planet meshes with the sun and the ring. */
        SIMPLE,
        /** Each planet has two steps: the first meshes with the sun, the second with the ring. */
        STEPPED,
        /** A simple set whose planets have a second step, which meshes with a second ring. */
        WOLFROM
    }

    /** The members that turn about the main axis. */
    public enum Member {
        SUN,
        RING,
        RING2,
        CARRIER
    }

    public PlanetaryDrive {
        if (input == held) throw twoRoles("input", input, "is held");
        if (output == held) throw twoRoles("output", output, "is held");
        if (output == input) throw twoRoles("output", output, "is the input");
        if (layout != Layout.WOLFROM && List.of(held, input, output).contains(Member.RING2)) {
            throw new BadInputException(
                    "layout", "a " + ValueTypes.spelling(layout) + " set has no ring2; use wolfrom");
        }
    }

    private static BadInputException twoRoles(String field, Member member, String role) {
        return new BadInputException(
                field, "got '" + ValueTypes.spelling(member) + "', which " + role + "; name another member");
    }
}
