package gearbox.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * The cells of a worksheet that are merged down several rows. A workbook stores such a value in the first row alone,
 * and the others would pass for not given.
 */
final class MergedCells {
    private final Queue<CellRangeAddress> waiting =
            new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    private final Map<Integer, Merged> byColumn = new HashMap<>();

    private record Merged(Object value, int lastRow) {}

    private MergedCells() {}

    /** Those of the sheet that the workbook links to by this id. */
    static MergedCells of(Path workbook, String sheetId) throws IOException {
        MergedCells merged = new MergedCells();
        try (ZipFile archive = new ZipFile(workbook.toFile())) {
            List<String> targets = new ArrayList<>();
            read(archive, "workbook.xml.rels", "Relationship", link -> {
                if (sheetId.equals(link.getAttributeValue(null, "Id"))) {
                    targets.add(link.getAttributeValue(null, "Target"));
                }
            });
            if (targets.isEmpty()) return merged;
            read(archive, targets.get(0), "mergeCell", cell -> {
                CellRangeAddress range = CellRangeAddress.valueOf(cell.getAttributeValue(null, "ref"));
                if (range.getLastRow() > range.getFirstRow()) merged.waiting.add(range);
            });
        }
        return merged;
    }

    /** The cells of a row as they are shown. Rows count from 0 and come in order; an empty one stays empty. */
    List<Object> filled(int row, List<Object> stored) {
        byColumn.values().removeIf(merged -> merged.lastRow() < row);
        while (!waiting.isEmpty() && waiting.element().getFirstRow() <= row) {
            CellRangeAddress range = waiting.remove();
            if (range.getFirstRow() == row && range.getFirstColumn() < stored.size()) {
                byColumn.put(
                        range.getFirstColumn(), new Merged(stored.get(range.getFirstColumn()), range.getLastRow()));
            }
        }
        if (stored.stream().allMatch(""::equals)) return stored;
        List<Object> cells = new ArrayList<>(stored);
        byColumn.forEach((column, merged) -> {
            while (cells.size() <= column) cells.add("");
            cells.set(column, merged.value());
        });
        return cells;
    }

    /** Visits the elements of one name in the part whose path ends so. */
    private static void read(ZipFile archive, String path, String element, Consumer<XMLStreamReader> visit)
            throws IOException {
        String end = ("/" + path.replaceFirst("^[./]+", "")).toLowerCase(Locale.ROOT);
        ZipEntry entry = archive.stream()
                .filter(each -> !each.getName().startsWith(WorkbookSheet.PICTURES))
                .filter(each -> ("/" + each.getName().replace('\\', '/'))
                        .toLowerCase(Locale.ROOT)
                        .endsWith(end))
                .findFirst()
                .orElse(null);
        if (entry == null) return;
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream part = archive.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(element)) visit.accept(xml);
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }
}
