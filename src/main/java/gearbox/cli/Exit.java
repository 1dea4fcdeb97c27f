package gearbox.cli;

/** The exit statuses that scripts rely on. */
enum Exit {
    RESULT(0),
    /** No design exists, or the checked one breaks a rule. */
    NO_DESIGN(1),
    BAD_INPUT(2),
    /** The time limit passed with nothing found. */
    OUT_OF_TIME(3),
    /** A fault of gearbox itself; never a verdict on the problem. */
    FAULT(70);

    private final int status;

    Exit(int status) {
        this.status = status;
    }

    int status() {
        return status;
    }
}
