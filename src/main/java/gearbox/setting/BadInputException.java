package gearbox.setting;

/** A mistake in what the user gave. The message names the field, the value and what is allowed. */
public final class BadInputException extends IllegalArgumentException {
    private final String field;
    private final String reason;

    /**
     * Reports a mistake in one field.
     *
     * @param field the key, flag or place that is wrong
     * @param reason what is wrong and how to mend it, in lower case and without a final stop
     */
    public BadInputException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    public String field() {
        return field;
    }

    public String reason() {
        return reason;
    }

    /** The same mistake, inside something larger: {@code teeth} within {@code gears.A} is {@code gears.A.teeth}. */
    public BadInputException within(String place) {
        return new BadInputException(place + "." + field, reason);
    }
}
