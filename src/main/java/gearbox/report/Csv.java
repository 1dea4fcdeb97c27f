package gearbox.report;

import gearbox.setting.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text can become a spreadsheet formula: such text gets a leading apostrophe. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@＝＋－＠]");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d+(\\.\\d+)?");

    private Csv() {}

    /** The table with its headings. In a column of numbers, a signed number stays a number. */
    public static String of(Table table) {
        List<Table.Column> columns = table.columns();
        StringBuilder csv = new StringBuilder(
                line(columns.stream().map(Table.Column::heading).toList()));
        for (List<String> row : table.rows()) {
            Object[] cells = row.toArray(new Object[0]);
            for (int i = 0; i < cells.length; i++) {
                if (columns.get(i).numeric() && DECIMAL.matcher(row.get(i)).matches()) {
                    cells[i] = new BigDecimal(row.get(i));
                }
            }
            csv.append(line(List.of(cells)));
        }
        return csv.toString();
    }

    /** One record and its newline. A {@link Number} is written unrounded, null as an empty cell, all else as text. */
    public static String line(List<? extends @Nullable Object> cells) {
        StringBuilder line = new StringBuilder();
        try {
            FORMAT.printRecord(line, cells.stream().map(Csv::cell).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value == null) return "";
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "";
        }
        if (value instanceof BigDecimal number) return number.toPlainString();
        String text = value.toString();
        return !(value instanceof Number) && FORMULA.matcher(Words.tidy(text)).lookingAt() ? "'" + text : text;
    }
}
