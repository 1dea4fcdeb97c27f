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

    /** This header with the units of the line below it, if under the settings that has no number, but units or dashes. */
    Header withUnitsOf(Line below) {
        SortedMap<Integer, Heading> withUnits = new TreeMap<>(headings);
        boolean anyUnit = false;
        boolean onlyDashes = true;
        for (Map.Entry<Integer, Heading> column : headings.entrySet()) {
            Heading heading =
                    column.getValue().withUnit(below.cell(column.getKey()).toString());
            if (!heading.hasKnownUnit() && heading.unit().matches("[\\d.,]+")) return this;
            anyUnit |= heading.hasKnownUnit();
            if (!Words.fold(heading.unit()).isEmpty()) {
                withUnits.put(column.getKey(), heading);
                onlyDashes = false;
            }
        }
        return anyUnit || onlyDashes ? new Header(sheet, line, withUnits, below.number()) : this;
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
                throw source.mistake(
                        "row " + lastRow,
                        "the column " + title + " is in " + Words.quote(heading.unit()) + ", which is no unit of " + key
                                + "; give it in " + heading.setting().type().unit());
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
