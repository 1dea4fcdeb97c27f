package gearbox.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;

/**
 * A report as one HTML file that needs no other, runs no script and prints well. All its text is escaped.
 *
 * @param subtitle one line beneath the title
 */
public record Page(String title, String subtitle, List<Section> sections) {
    private static final String TEMPLATE_PACKAGE = "gearbox.report.template";

    public Page {
        sections = List.copyOf(sections);
    }

    public String html() {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, Page.class.getClassLoader(), TEMPLATE_PACKAGE)
                .render("page.jte", this, html);
        return html.toString();
    }
}
