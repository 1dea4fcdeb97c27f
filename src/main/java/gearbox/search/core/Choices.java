package gearbox.search.core;

/** The values that one variable may take, numbered from 0 and produced only as they are asked for. */
public interface Choices {
    int NONE = -1;

    /** Starts anew, once everything after this variable's part of the gearbox is chosen. */
    void open();

    /** The first number from this one whose value is still wanted, or {@link #NONE}. Numbers never go back. */
    int seek(int number);
}
