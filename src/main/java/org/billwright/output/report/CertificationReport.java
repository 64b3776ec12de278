package org.billwright.output.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.billwright.certification.grading.EvidenceFile;
import org.billwright.certification.grading.Grades;
import org.billwright.output.ReportFormat;
import org.billwright.output.html.HtmlReport;
import org.billwright.output.pdf.PdfReport;
import org.billwright.output.xlsx.WorkbookReport;

/** A summary, the draft notice once a real test has passed, and a worksheet for each scenario that applies. */
public record CertificationReport(Grades grades, ReportCover cover) {
    /** The evidence is asked for only by a zip. */
    public byte[] as(ReportFormat format, Supplier<List<EvidenceFile>> evidence) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (format) {
            case PDF -> PdfReport.write(title(), chapters(), out);
            case XLSX -> WorkbookReport.write(chapters(), out);
            case HTML -> HtmlReport.write(title(), chapters(), out);
            case ZIP -> ReportZip.write(this, evidence.get(), null, out);
        }
        return out.toByteArray();
    }

    /** A name to save it under. */
    public String fileName(ReportFormat format) {
        return String.join(
                        "-",
                        grades.rehearsal() ? "rehearsal" : "certification",
                        grades.list().utility().id(),
                        Objects.toString(grades.supplier(), "supplier"),
                        cover.date().toString())
                + "." + format.label();
    }

    /** It stands on every page. */
    private String title() {
        return ReportCell.printable((grades.rehearsal() ? "Rehearsal, not a certification: " : "Certification: ")
                + grades.list().utility().name() + " and " + supplier() + ", " + cover.date());
    }

    private List<Chapter> chapters() {
        return Stream.of(
                        Stream.of(SummaryChapter.of(grades, cover, supplier())),
                        grades.earnsNotice()
                                ? Stream.of(CertificationNotice.of(grades, cover, supplier()))
                                : Stream.<Chapter>empty(),
                        grades.applicable().stream().map(grade -> WorksheetChapter.of(grade, cover)),
                        Appendices.of(grades, cover))
                .flatMap(some -> some)
                .toList();
    }

    private String supplier() {
        String name = cover.supplierName() == null ? grades.supplierName() : cover.supplierName();
        if (grades.supplier() == null) {
            return Objects.toString(name, "[supplier]");
        }
        return name == null ? "DUNS " + grades.supplier() : name + " (DUNS " + grades.supplier() + ")";
    }
}
