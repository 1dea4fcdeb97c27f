package gearbox.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class DrawingTest {
    @Test
    void usersTextStaysTextInSvg() throws Exception {
        String name = "</text><b x=\"1\">R&D Größe";
        Group group =
                Group.of("gear", Text.at(0, 0, name + "\0\n")).titled(name).with("name", name);
        String svg = Drawing.diagram(name, List.of(group)).svg();

        Document parsed =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));

        assertThat(parsed.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(name + "  ");
        assertThat(parsed.getElementsByTagName("title").item(1).getTextContent())
                .isEqualTo(name);
        assertThat(((Element) parsed.getElementsByTagName("g").item(0)).getAttribute("data-name"))
                .isEqualTo(name);
        assertThat(svg).doesNotContain("style", " id=");
    }

    @ParameterizedTest
    @CsvSource({"'a\n0\nEOF', a 0 EOF", "%%u😀, % %u?", "5 %, 5 %", "\\P^J, \\U+005CP^ J", "Ø20 φ, %%c20 \\U+03C6"})
    void usersTextStaysTextInDxf(String text, String written) {
        assertThat(Drawing.diagram("", List.of(Text.at(0, 0, text))).dxf()).contains("\n1\n" + written + "\n50\n");
    }

    @Test
    void dxfKeepsRealMillimetresAndTurnsYUp() {
        Drawing drawing = Drawing.toScale("", List.of(Shape.line(Pen.CENTRE, 0, 10, 254, 10)), 0.5);

        assertThat(drawing.dxf())
                .contains("$INSUNITS\n70\n4\n", "LAYER\n2\nCENTRE-LINES\n70\n0\n62\n8\n6\nCHAIN\n")
                .contains("LINE\n8\nCENTRE-LINES\n10\n0.0000\n20\n-10.0000\n30\n0.0000\n11\n254.0000\n");
        assertThat(drawing.svg()).as("5 inches and two margins").contains("width=\"508\"");
    }

    @Test
    void anArcIsBoundedByTheQuartersItPasses() {
        Box bounds = new Shape.Arc(Pen.THIN, new Point(0, 0), 10, 45, 200).bounds();

        assertThat(List.of(bounds.left(), bounds.top())).containsExactly(-10.0, -10.0);
        assertThat(bounds.right()).isBetween(7.07, 7.08);
        assertThat(bounds.bottom()).isBetween(3.42, 3.43);
    }

    @Test
    void overlappingAndStruckLabelsAreFound() {
        Drawing drawing = Drawing.diagram(
                "",
                List.of(
                        Text.at(0, 0, "1000"),
                        Text.at(20, 5, "1400"),
                        Text.at(0, 40, "clear"),
                        Shape.line(Pen.THIN, -20, -20, 0, 0)));

        assertThat(Legibility.faults(drawing)).singleElement().asString().startsWith("'1400' overlaps '1000'");
        assertThat(Legibility.struckThrough(drawing, "thin")).containsExactly("'1000' is struck by thin");
    }

    @ParameterizedTest
    @CsvSource({
        "false, -3.3, 3.3, -4 -3 -2 -1 0 1 2 3 4",
        "false, 0.1, 0.3, 0.1 0.15 0.2 0.25 0.3",
        "false, 0, 0, -1 -0.5 0 0.5 1",
        "true, 63, 2800, 50 100 200 500 1000 2000 5000",
        "true, 10, 10, 10 20"
    })
    void axesEndOnRoundNumbers(boolean log, double least, double most, String labels) {
        Axis axis = log ? Axis.log("n", least, most) : Axis.linear("n", least, most);

        assertThat(axis.ticks()).extracting(Axis.Tick::label).containsExactly(labels.split(" "));
        assertThat(Legibility.faults(Drawing.diagram("", List.of(new Plot(new Box(0, 0, 90, 60), axis, axis).axes()))))
                .isEmpty();
    }
}
