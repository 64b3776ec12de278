package org.billwright.output.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.billwright.certification.grading.Status;
import org.billwright.output.report.Chapter;
import org.billwright.output.report.ReportCell;

/** A report as one web page that needs no other file and runs no script. The writer escapes all text. */
public final class HtmlReport {
    private static final String STYLE = "report.css";

    /** A date, an id or an account number, which is not to be broken across lines. */
    private static final Pattern WORD = Pattern.compile("\\S{1,30}");

    private final XMLStreamWriter html;

    private HtmlReport(XMLStreamWriter html) {
        this.html = html;
    }

    public static void write(String title, List<Chapter> chapters, OutputStream out) throws IOException {
        try {
            new HtmlReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"))
                    .page(title, chapters);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void page(String title, List<Chapter> chapters) throws XMLStreamException, IOException {
        html.writeDTD("<!DOCTYPE html>\n");
        open("html", "lang", "en");
        open("head");
        meta("charset", "utf-8");
        meta("name", "viewport", "content", "width=device-width, initial-scale=1");
        meta("http-equiv", "Content-Security-Policy", "content", "default-src 'none'; style-src 'unsafe-inline'");
        element("title", "Certification: " + title);
        element("style", style());
        close();
        open("body");
        for (Chapter chapter : chapters) {
            chapter(chapter, chapter.equals(chapters.get(0)) ? "h1" : "h2");
        }
        html.writeEndDocument();
        html.flush();
    }

    private void chapter(Chapter chapter, String heading) throws XMLStreamException {
        open(
                "section",
                "id",
                anchor(chapter.name()),
                "class",
                chapter.columns().isEmpty() ? "page letter" : chapter.newPage() ? "page" : "sheet");
        element(heading, chapter.title());
        open("dl");
        for (Chapter.Fact fact : chapter.facts()) {
            element("dt", fact.label());
            cell("dd", fact.value());
        }
        close();
        if (!chapter.rows().isEmpty()) {
            table(chapter);
        }
        for (String paragraph : chapter.paragraphs()) {
            element("p", paragraph);
        }
        close();
    }

    private void table(Chapter chapter) throws XMLStreamException {
        int whole = Arrays.stream(chapter.widths()).sum();
        open("table");
        open("thead");
        open("tr");
        for (Chapter.ReportColumn column : chapter.columns()) {
            element(
                    "th",
                    column.heading(),
                    "scope",
                    "col",
                    "style",
                    String.format(Locale.ROOT, "width: %.1f%%", 100.0 * column.width() / whole));
        }
        close();
        close();
        open("tbody");
        for (List<ReportCell> row : chapter.rows()) {
            open("tr");
            for (ReportCell cell : row) {
                cell("td", cell);
            }
            close();
        }
        close();
        close();
    }

    private void cell(String tag, ReportCell cell) throws XMLStreamException {
        open(tag);
        if (cell.status() != null) {
            html.writeAttribute("class", "status " + cell.status().label());
        } else if (WORD.matcher(cell.text()).matches()) {
            html.writeAttribute("class", "word");
        }
        if (cell.link() == null) {
            html.writeCharacters(cell.text());
        } else {
            element("a", cell.text(), "href", "#" + anchor(cell.link()));
        }
        html.writeEndElement();
    }

    private static String anchor(String name) {
        return name.replace(' ', '-');
    }

    private static String style() throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(STYLE))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    + Arrays.stream(Status.values())
                            .map(status ->
                                    ".%s { background: #%06x; }\n".formatted(status.label(), ReportCell.tint(status)))
                            .collect(Collectors.joining());
        }
    }

    private void element(String tag, String text, String... attributes) throws XMLStreamException {
        open(tag, attributes);
        html.writeCharacters(text);
        html.writeEndElement();
    }

    private void meta(String... attributes) throws XMLStreamException {
        html.writeEmptyElement("meta");
        attributes(attributes);
    }

    private void open(String tag, String... attributes) throws XMLStreamException {
        html.writeStartElement(tag);
        attributes(attributes);
    }

    /** Names and values by turns. */
    private void attributes(String... attributes) throws XMLStreamException {
        for (int i = 0; i < attributes.length; i += 2) {
            html.writeAttribute(attributes[i], attributes[i + 1]);
        }
    }

    private void close() throws XMLStreamException {
        html.writeEndElement();
        html.writeCharacters("\n");
    }
}
