package gearbox.input;

import gearbox.input.Sheet.Line;
import gearbox.setting.Setting;
import gearbox.setting.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The row of a sheet that names its columns.
 *
 * @param headings the columns that hold settings, by their index
 * @param lastRow the number of the header's row, or of the row of units under it
 */
record Header(Sheet sheet, Line line, SortedMap<Integer, Heading> headings, long lastRow) {

    /** The line, read as a header; it may name no setting at all. */
    static Header of(Sheet sheet, Line line, List<? extends Setting<?>> settings) {
        SortedMap<Integer, Heading> headings = new TreeMap<>();
        for (int column = 0; column < line.cells().size(); column++) {
            Optional<Heading> heading = Heading.of(line.cell(column).toString(), settings);
            if (heading.isPresent()) headings.put(column, heading.get());
        }
        return new Header(sheet, line, headings, line.number());
    }

    /**
     * This header with the line below it, if that is no data: it holds only dashes, or under the settings it has units
     * and no number.
     */
    Header withUnitsOf(Line below) {
        SortedMap<Integer, Heading> withUnits = new TreeMap<>(headings);
        boolean anyUnit = false;
        for (Map.Entry<Integer, Heading> column : headings.entrySet()) {
            if (addsNothing(below, column.getKey())) continue;
            Heading heading =
                    column.getValue().withUnit(below.cell(column.getKey()).toString());
            if (!heading.hasKnownUnit() && heading.unit().matches("[\\d.,]+")) return this;
            anyUnit |= heading.hasKnownUnit();
            withUnits.put(column.getKey(), heading);
        }
        boolean empty = IntStream.range(0, below.cells().size()).allMatch(column -> addsNothing(below, column));
        return anyUnit || empty ? new Header(sheet, line, withUnits, below.number()) : this;
    }

    /** A cell of dashes, or a heading that is merged down. */
    private boolean addsNothing(Line below, int column) {
        return below.cell(column).equals(line.cell(column))
                || Words.fold(below.cell(column).toString()).matches("[()\\[\\]:]*");
    }

    /** Whether the line heads another table, whose columns are not these. */
    boolean isReplacedBy(Line later, List<? extends Setting<?>> settings) {
        if (later.hasNumber()) return false;
        SortedMap<Integer, Heading> named = of(sheet, later, settings).headings();
        return named.size() > 1 && !named.equals(of(sheet, line, settings).headings());
    }

    /** Refuses two columns for one setting, and a unit that cannot be converted. */
    void requireClear(Source source) {
        Map<String, String> titles = new HashMap<>();
        headings.forEach((column, heading) -> {
            String title = Words.quote(line.cell(column));
            String key = heading.setting().key();
            String earlier = titles.put(key, title);
            if (earlier != null) {
                throw source.mistake(
                        "row " + line.number(),
                        "the columns " + earlier + " and " + title + " both give " + key + "; keep or rename one");
            }
            if (heading.hasUnknownUnit()) {
                String unit = heading.setting().type().unit();
                throw source.mistake(
                        "row " + lastRow,
                        "the column " + title + " is in " + Words.quote(heading.unit()) + ", which is no unit of " + key
                                + "; give it " + (unit.isEmpty() ? "as a plain number" : "in " + unit));
            }
        });
    }

    /** The other columns that have a title. */
    List<Integer> extraColumns() {
        List<Integer> extras = new ArrayList<>();
        for (int column = 0; column < line.cells().size(); column++) {
            if (!headings.containsKey(column) && !line.cell(column).equals("")) extras.add(column);
        }
        return extras;
    }
}
