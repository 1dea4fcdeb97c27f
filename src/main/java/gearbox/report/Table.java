package gearbox.report;

import gearbox.setting.Words;
import java.util.ArrayList;
import java.util.List;

/** A table of text cells, to be printed in aligned columns or set in a page. */
public final class Table {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    /** A column's heading, and whether its cells are numbers, which align on the right. */
    public record Column(String heading, boolean numeric) {}

    /** Adds columns of words. */
    public Table text(String... headings) {
        for (String heading : headings) columns.add(new Column(heading, false));
        return this;
    }

    /** Adds columns of numbers. */
    public Table numbers(String... headings) {
        for (String heading : headings) columns.add(new Column(heading, true));
        return this;
    }

    /** Adds a row with one cell for each column. */
    public Table row(Object... cells) {
        return row(List.of(cells));
    }

    /** Adds a row with one cell for each column. */
    public Table row(List<?> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + columns.size() + " columns");
        }
        rows.add(cells.stream().map(Object::toString).toList());
        return this;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<String>> rows() {
        return List.copyOf(rows);
    }

    /** The table in aligned columns, each line indented by two spaces and ended by a newline. */
    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(0, columns.stream().map(Column::heading).toList());
        int[] widths = new int[columns.size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) widths[i] = Math.max(widths[i], width(line.get(i)));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) text.append(aligned(line, widths)).append('\n');
        return text.toString();
    }

    private String aligned(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = Words.printable(cells.get(i));
            String padding = " ".repeat(widths[i] - width(cell));
            line.append("  ").append(columns.get(i).numeric() ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
