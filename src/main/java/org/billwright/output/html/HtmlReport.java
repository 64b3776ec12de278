package org.billwright.output.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.billwright.output.report.Chapter;
import org.billwright.output.report.ReportCell;
import org.jspecify.annotations.Nullable;

/** A report as one web page that needs no other file and runs no script. Its template is in src/main/jte-report. */
public final class HtmlReport {
    /** A date, an id or an account number, which is not to be broken across lines. */
    private static final Pattern WORD = Pattern.compile("\\S{1,30}");

    private HtmlReport() {}

    public static void write(String title, List<Chapter> chapters, OutputStream out) throws IOException {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, null, HtmlReport.class.getPackageName())
                .render("report.jte", Map.of("title", title, "chapters", chapters), html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    static String anchor(String name) {
        return name.replace(' ', '-');
    }

    static @Nullable String classes(ReportCell cell) {
        if (cell.status() != null) {
            return "status " + cell.status().label();
        }
        return WORD.matcher(cell.text()).matches() ? "word" : null;
    }

    static String width(Chapter.ReportColumn column, Chapter chapter) {
        return String.format(
                Locale.ROOT,
                "%.1f%%",
                100.0 * column.width() / Arrays.stream(chapter.widths()).sum());
    }
}
