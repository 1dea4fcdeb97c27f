package gearbox.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.drawing.Drawing;
import gearbox.drawing.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void usersTextStaysTextInEveryBlock() {
        String name = "<b>R&D</b>";
        Section section = new Section(name)
                .subheading(name)
                .paragraph(name)
                .list(List.of(name))
                .facts(List.of(new Section.Fact(name, name)))
                .table(new Table().text(name).numbers("n").row(name, 12))
                .figure(Drawing.diagram(name, List.of(Text.at(0, 0, name))), name);

        String html = new Page(name, name, List.of(section)).html();

        assertThat(html)
                .startsWith("<!DOCTYPE html>")
                .contains("<svg ", "<td class=\"number\">12</td>")
                .doesNotContain("<b>");
        assertThat(html.split("&lt;b&gt;R&amp;D&lt;/b&gt;", -1)).hasSize(15);
    }
}
