package gearbox.report.sweep;

import gearbox.speedbox.sweep.Answer;
import java.io.IOException;
import java.util.Map;

/** The text of one sweep in one format: a header, a record for each answer, and a footer. */
public interface RowText {
    String header();

    /** One record, with its newline. */
    String row(Answer answer);

    String footer();

    /** How the record with this number begins. */
    String startOfRow(long number);

    /** Whether a newline that follows an odd count of double quotes belongs to a cell. */
    boolean quotesNewlines();

    /** The cells of a record that {@link #row} wrote, as text; lists may be left out. */
    Map<String, String> read(String row) throws IOException;
}
