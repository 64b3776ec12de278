package org.billwright.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.ReportFormat;
import org.billwright.rules.RuleSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each form is read back as its reader would see it. */
class CertificationReportTest {
    private static final LocalDate DATE = LocalDate.of(2026, 6, 1);
    private static final String NOTICE = "Draft notice of certification";
    private static final Attestation WAIVER =
            new Attestation(Attestation.Type.WAIVER, "G.100", null, DATE, "gas-desk", "The supplier has no pool yet");

    private static Grades complete;
    private static Grades failing;

    /** B.202's invoice first goes out with a wrong total, and only in the complete set is it sent again. */
    @BeforeAll
    static void grade(@TempDir Path folder) throws IOException {
        ScenarioList list = Rehearsals.list("example-pa-gas", Choices.DEFAULT);
        List<ExchangedFile> files = new ArrayList<>(Rehearsals.save(Rehearsals.of(list), folder));
        files.removeIf(file -> file.name().startsWith("G.100"));
        ExchangedFile invoice = files.stream()
                .filter(file -> file.name().startsWith("B.202/07"))
                .findFirst()
                .orElseThrow();
        String wrong = Files.readString(invoice.path())
                .replaceAll("TDS\\*\\d+", "TDS*100")
                .replace("*0845*", "*0830*")
                .replaceAll("(13\\d{3})007", "$1900");
        files.add(
                new ExchangedFile("/home/edi-desk/monday.x12", Files.writeString(folder.resolve("monday.x12"), wrong)));
        Grader grader = new Grader(RuleSet.shipped());
        complete = grader.grade(new GradingRequest(list, files, List.of(), Map.of(), List.of(WAIVER), null, false));
        files.remove(invoice);
        failing = grader.grade(new GradingRequest(list, files, List.of("B.202"), Map.of(), List.of(), null, false));
    }

    @ParameterizedTest
    @EnumSource
    void aFinishedCertificationHasItsEvidenceAndTheDraftNotice(ReportFormat format) throws IOException {
        String text = read(CertificationReport.of(complete, new ReportCover(DATE, null, List.of(WAIVER))), format);

        expect(
                text,
                "Example Pennsylvania Gas and Electric Utility",
                "LANTERN ENERGY SUPPLY (DUNS 990000505)",
                "Of 10 scenarios: 9 passed, 1 waived.",
                NOTICE,
                "covers dual and rate-ready billing",
                "G.100 was waived. Waived by gas-desk on 2026-06-01: The supplier has no pool yet",
                "07-F3b-utility-810-invoice.x12",
                "ISA 013114007, GS 13114007, ST 0001",
                "0410131141",
                "Earlier attempt:",
                "monday.x12");
        assertThat(text).doesNotContain("/home");
    }

    @ParameterizedTest
    @EnumSource
    void anUnfinishedOneSaysWhatIsWrongAndHasNoNotice(ReportFormat format) throws IOException {
        String text = read(CertificationReport.of(failing, new ReportCover(DATE, null, List.of())), format);

        expect(text, "Not yet complete. Of 1 scenario: 1 failed.", "The total is 1.00", "Next: The utility must");
        assertThat(text).doesNotContain(squeezed(NOTICE));
    }

    @ParameterizedTest
    @EnumSource
    void whatPeopleTypeIsShownAndNeverObeyed(ReportFormat format) throws IOException {
        String name = "=1+1 <script>alert(1)</script> Société\u0000 & Co";
        CertificationReport report = CertificationReport.of(failing, new ReportCover(DATE, name, List.of()));

        expect(read(report, format), "=1+1 <script>alert(1)</script> Société & Co");
    }

    @Test
    void thePageNeedsNothingElseAndItsLinksLeadToItsWorksheets() throws IOException {
        String html = new String(
                CertificationReport.of(complete, new ReportCover(DATE, "<img src=x>", List.of()))
                        .as(ReportFormat.HTML),
                StandardCharsets.UTF_8);

        assertThat(html).startsWith("<!DOCTYPE html>").doesNotContain("<script", "<link", "<img", "url(");
        assertThat(Pattern.compile("href=\"#?([^\"]*)\"").matcher(html).results())
                .hasSize(10)
                .allSatisfy(link -> assertThat(html).contains("<section id=\"" + link.group(1) + "\""));
    }

    @Test
    void theWorkbookHasASheetForEachScenarioAndOnlyText() throws IOException {
        byte[] bytes = CertificationReport.of(complete, new ReportCover(DATE, "=1+1", List.of(WAIVER)))
                .as(ReportFormat.XLSX);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            assertThat(workbook)
                    .extracting(sheet -> sheet.getSheetName())
                    .containsExactly(
                            "Summary",
                            "Notice",
                            "C.501",
                            "E.001",
                            "E.002",
                            "E.003",
                            "E.004",
                            "B.101",
                            "B.201",
                            "B.202",
                            "B.204",
                            "G.100",
                            "Records and waivers");
            workbook.forEach(sheet -> sheet.forEach(
                    row -> row.forEach(cell -> assertThat(cell.getCellType()).isIn(CellType.STRING, CellType.BLANK))));
        }
    }

    private static void expect(String text, String... phrases) {
        assertThat(Arrays.stream(phrases).filter(phrase -> !text.contains(squeezed(phrase))))
                .as("missing")
                .isEmpty();
    }

    /** Without white space, since lines break anywhere. */
    private static String read(CertificationReport report, ReportFormat format) throws IOException {
        byte[] bytes = report.as(format);
        return squeezed(
                switch (format) {
                    case PDF -> pdf(bytes);
                    case XLSX -> workbook(bytes);
                    case HTML ->
                        StringEscapeUtils.unescapeHtml4(
                                new String(bytes, StandardCharsets.UTF_8).replaceAll("<[^>]*>", ""));
                });
    }

    private static String pdf(byte[] bytes) throws IOException {
        try (PdfReader reader = new PdfReader(bytes)) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page));
            }
            return text.toString();
        }
    }

    private static String workbook(byte[] bytes) throws IOException {
        try (XSSFExcelExtractor extractor = new XSSFExcelExtractor(new XSSFWorkbook(new ByteArrayInputStream(bytes)))) {
            return extractor.getText();
        }
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
