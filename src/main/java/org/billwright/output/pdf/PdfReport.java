package org.billwright.output.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.billwright.output.report.Chapter;
import org.billwright.output.report.ReportCell;
import org.jspecify.annotations.Nullable;

/** A report as landscape letter pages, with a bookmark for each chapter. */
public final class PdfReport {
    private static final Color INK = new Color(0x1C2430);
    private static final Color FAINT = new Color(0x5A6472);
    private static final Color RULE = new Color(0xC5CBD3);
    private static final Color NAVY = new Color(0x1F3A5F);
    private static final Font TITLE = new Font(Font.HELVETICA, 18, Font.BOLD, NAVY);
    private static final Font HEADING = new Font(Font.HELVETICA, 12, Font.BOLD, NAVY);
    private static final Font COLUMN = new Font(Font.HELVETICA, 8, Font.BOLD, Color.WHITE);
    private static final Font FOOT = new Font(Font.HELVETICA, 7.5f, Font.NORMAL, FAINT);
    private static final float SMALL = 8;
    private static final float LARGE = 10.5f;
    private static final float MARGIN = 40;
    private static final float LETTER_WIDTH = 520;
    private static final float LABEL_WIDTH = 8;
    private static final float GAP = 8;

    private final Document document = new Document(PageSize.LETTER.rotate(), MARGIN, MARGIN, MARGIN, MARGIN + GAP);
    private final PdfWriter writer;
    private final Margins margins;

    private PdfReport(String title, OutputStream out) {
        writer = PdfWriter.getInstance(document, out);
        margins = new Margins(title);
        writer.setPageEvent(margins);
        document.addTitle(title);
        document.addCreator("Billwright");
    }

    public static void write(String title, List<Chapter> chapters, OutputStream out) {
        PdfReport report = new PdfReport(title, out);
        try (Document document = report.document) {
            document.open();
            chapters.forEach(report::add);
        }
    }

    private void add(Chapter chapter) {
        boolean letter = chapter.columns().isEmpty();
        float width = letter ? LETTER_WIDTH : document.right() - document.left();
        PdfPTable head = head(chapter, width, letter ? LARGE : chapter.newPage() ? SMALL + 1 : SMALL);
        PdfPTable table = chapter.rows().isEmpty() ? null : table(chapter, width);
        float height = head.getTotalHeight() + (table == null ? 0 : table.getTotalHeight()) + 3 * GAP;
        // A worksheet is parted only if it is longer than a page.
        if (chapter.newPage() || height > writer.getVerticalPosition(false) - document.bottom()) {
            document.newPage();
        }
        document.add(head);
        PdfOutline unused = new PdfOutline(
                writer.getRootOutline(), PdfAction.gotoLocalPage(chapter.name(), false), chapter.title());
        if (table != null) {
            margins.continued = chapter.title();
            document.add(table);
            margins.continued = null;
        }
        for (String text : chapter.paragraphs()) {
            Paragraph paragraph = new Paragraph(
                    text, new Font(Font.HELVETICA, letter ? LARGE : SMALL, Font.NORMAL, letter ? INK : FAINT));
            paragraph.setIndentationRight(document.right() - document.left() - width);
            paragraph.setSpacingBefore(letter ? GAP : 0);
            document.add(paragraph);
        }
        if (chapter.newPage()) {
            document.newPage();
        }
    }

    private static PdfPTable head(Chapter chapter, float width, float size) {
        PdfPTable head = fixed(new PdfPTable(new float[] {LABEL_WIDTH * size, width - LABEL_WIDTH * size}), width);
        PdfPCell title = new PdfPCell(new Phrase(
                new Chunk(chapter.title(), chapter.newPage() ? TITLE : HEADING).setLocalDestination(chapter.name())));
        title.setColspan(2);
        title.setPaddingBottom(chapter.newPage() ? 1.5f * GAP : GAP / 2);
        title.setPaddingLeft(0);
        head.addCell(plain(title));
        for (Chapter.Fact fact : chapter.facts()) {
            PdfPCell label = new PdfPCell(new Phrase(fact.label(), new Font(Font.HELVETICA, size, Font.BOLD, FAINT)));
            label.setPaddingLeft(0);
            head.addCell(plain(label));
            head.addCell(plain(cellOf(fact.value(), size)));
        }
        head.setSpacingAfter(GAP / 2);
        return head;
    }

    private static PdfPTable table(Chapter chapter, float width) {
        PdfPTable table = fixed(new PdfPTable(chapter.columns().size()), width);
        table.setWidths(chapter.widths());
        table.setHeaderRows(1);
        table.setSpacingAfter(2 * GAP);
        for (Chapter.ReportColumn column : chapter.columns()) {
            PdfPCell heading = new PdfPCell(new Phrase(column.heading(), COLUMN));
            heading.setBackgroundColor(NAVY);
            table.addCell(ruled(heading));
        }
        chapter.rows().forEach(row -> row.forEach(cell -> table.addCell(ruled(cellOf(cell, SMALL)))));
        return table;
    }

    private static PdfPCell cellOf(ReportCell cell, float size) {
        int style = cell.status() != null ? Font.BOLD : cell.link() != null ? Font.UNDERLINE : Font.NORMAL;
        Font font = new Font(Font.HELVETICA, size, style, cell.link() == null ? INK : NAVY);
        Phrase phrase = new Phrase();
        List<String> lines = cell.lines();
        for (int line = 0; line < lines.size(); line++) {
            String file = cell.files().get(line);
            Chunk text = file == null
                    ? new Chunk(lines.get(line), font)
                    : new Chunk(lines.get(line), new Font(Font.HELVETICA, size, Font.NORMAL, NAVY))
                            .setUnderline(0.4f, -1)
                            .setAnchor(file);
            phrase.add(new Chunk(line == 0 ? "" : "\n", font));
            phrase.add(cell.link() == null ? text : text.setLocalGoto(cell.link()));
        }
        PdfPCell drawn = new PdfPCell(phrase);
        if (cell.status() != null) {
            drawn.setBackgroundColor(new Color(ReportCell.tint(cell.status())));
        }
        return drawn;
    }

    private static PdfPTable fixed(PdfPTable table, float width) {
        table.setTotalWidth(width);
        table.setLockedWidth(true);
        table.setHorizontalAlignment(Element.ALIGN_LEFT);
        return table;
    }

    private static PdfPCell plain(PdfPCell cell) {
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPaddingTop(0);
        cell.setPaddingBottom(Math.max(cell.getPaddingBottom(), 4));
        cell.setLeading(0, 1.15f);
        return cell;
    }

    private static PdfPCell ruled(PdfPCell cell) {
        cell.setBorderColor(RULE);
        cell.setPadding(4);
        cell.setPaddingTop(1);
        cell.setLeading(0, 1.2f);
        return cell;
    }

    /** Says on every page whose report it is, and which table goes on from the page before. */
    private static final class Margins extends PdfPageEventHelper {
        private static final int MAX_LENGTH = 170;

        private final String title;
        private @Nullable String continued;

        Margins(String title) {
            this.title = StringUtils.abbreviate(title, MAX_LENGTH);
        }

        @Override
        public void onStartPage(PdfWriter writer, Document document) {
            if (continued != null) {
                show(writer, Element.ALIGN_LEFT, continued + " (continued)", document.left(), document.top() + GAP / 2);
            }
        }

        @Override
        public void onEndPage(PdfWriter writer, Document document) {
            float baseline = MARGIN - 1.5f * GAP;
            show(writer, Element.ALIGN_LEFT, title, document.left(), baseline);
            show(writer, Element.ALIGN_RIGHT, "Page " + writer.getPageNumber(), document.right(), baseline);
        }

        private static void show(PdfWriter writer, int alignment, String text, float x, float y) {
            ColumnText.showTextAligned(writer.getDirectContent(), alignment, new Phrase(text, FOOT), x, y, 0);
        }
    }
}
