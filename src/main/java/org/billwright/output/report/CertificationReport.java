package org.billwright.output.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.ReportFormat;
import org.billwright.output.html.HtmlReport;
import org.billwright.output.pdf.PdfReport;
import org.billwright.output.xlsx.WorkbookReport;

/** A summary, the draft notice once all has passed, and a worksheet for each scenario that applies. */
public record CertificationReport(String title, String stem, List<Chapter> chapters) {

    public static CertificationReport of(Grades grades, ReportCover cover) {
        ScenarioList list = grades.list();
        String supplier = supplier(grades, cover);
        return new CertificationReport(
                ReportCell.printable(list.utility().name() + " and " + supplier + ", " + cover.date()),
                String.join(
                        "-",
                        "certification",
                        list.utility().id(),
                        Objects.toString(grades.supplier(), "supplier"),
                        cover.date().toString()),
                Stream.of(
                                Stream.of(SummaryChapter.of(grades, cover, supplier)),
                                grades.complete()
                                        ? Stream.of(CertificationNotice.of(grades, cover, supplier))
                                        : Stream.<Chapter>empty(),
                                grades.applicable().stream().map(WorksheetChapter::of),
                                Appendices.of(grades, cover))
                        .flatMap(some -> some)
                        .toList());
    }

    public byte[] as(ReportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (format) {
            case PDF -> PdfReport.write(title, chapters, out);
            case XLSX -> WorkbookReport.write(chapters, out);
            case HTML -> HtmlReport.write(title, chapters, out);
        }

        return out.toByteArray();
    }

    /** A name to save it under. */
    public String fileName(ReportFormat format) {
        return stem + "." + format.label();
    }

    private static String supplier(Grades grades, ReportCover cover) {
        String name = cover.supplierName() == null ? grades.supplierName() : cover.supplierName();
        if (grades.supplier() == null) {
            return Objects.toString(name, "[supplier]");
        }
        return name == null ? "DUNS " + grades.supplier() : name + " (DUNS " + grades.supplier() + ")";
    }
}
