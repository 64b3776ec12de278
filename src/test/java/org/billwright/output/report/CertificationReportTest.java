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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.EvidenceFile;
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

    private static final List<EvidenceFile> EVIDENCE = new ArrayList<>();

    private static Grades rehearsed;
    private static Grades complete;
    private static Grades failing;

    /** B.202's invoice first goes out with a wrong total, and only in the complete set is it sent again. */
    @BeforeAll
    static void grade(@TempDir Path folder) throws IOException {
        ScenarioList list = Rehearsals.list("example-pa-gas", Choices.DEFAULT);
        List<ExchangedFile> files = new ArrayList<>(Rehearsals.save(Rehearsals.of(list), folder));
        Grader grader = new Grader(RuleSet.shipped());
        rehearsed = grader.grade(new GradingRequest(list, files, List.of(), Map.of(), List.of(), null, false, false));
        Rehearsals.renumbered(files);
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
        for (ExchangedFile file : files) {
            EVIDENCE.add(new EvidenceFile(file.name(), Files.readAllBytes(file.path())));
        }
        complete =
                grader.grade(new GradingRequest(list, files, List.of(), Map.of(), List.of(WAIVER), null, false, false));
        files.remove(invoice);
        failing = grader.grade(
                new GradingRequest(list, files, List.of("B.202"), Map.of(), List.of(), null, false, false));
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "XLSX", "HTML"})
    void aFinishedCertificationHasItsEvidenceAndTheDraftNotice(ReportFormat format) throws IOException {
        String text = read(new CertificationReport(complete, new ReportCover(DATE, null, List.of(WAIVER))), format);

        expect(
                text,
                "Example Pennsylvania Gas and Electric Utility",
                "LANTERN ENERGY SUPPLY (DUNS 990000505)",
                "Of 10 scenarios: 9 passed, 1 waived.",
                NOTICE,
                "covers dual and rate-ready billing for electric service",
                "G.100 was waived. Waived by gas-desk on 2026-06-01: The supplier has no pool yet",
                "07-F3b-utility-810-invoice.x12",
                "ISA 013114007, GS 13114007, ST 0001",
                "0410131141",
                "Earlier attempt:",
                "monday.x12");
        assertThat(text).doesNotContain("/home", "Rehearsal");
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "XLSX", "HTML"})
    void aRehearsalIsMarkedOnEveryWorksheetAndHasNoNotice(ReportFormat format) throws IOException {
        String text = read(new CertificationReport(rehearsed, new ReportCover(DATE, null, List.of())), format);

        expect(
                text,
                "Rehearsal report: not a certification",
                "Complete as a rehearsal only. Of 10 scenarios: 10 passed.");
        assertThat(StringUtils.countMatches(text, squeezed("Billwright wrote some or all of this evidence")))
                .isEqualTo(10);
        assertThat(text).doesNotContain(squeezed(NOTICE));
    }

    @Test
    void inTheZipEachFormLinksToTheVeryFilesThatItCites() throws IOException {
        Map<String, byte[]> zip = new HashMap<>();
        byte[] bytes = new CertificationReport(complete, new ReportCover(DATE, null, List.of()))
                .as(ReportFormat.ZIP, () -> EVIDENCE);
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                zip.put(entry.getName(), in.readAllBytes());
            }
        }
        String html = new String(zip.get("report.html"), StandardCharsets.UTF_8);
        // Every scenario's first file has the same name.
        String link = StringUtils.substringBetween(
                StringUtils.substringAfter(html, "<section id=\"B.202\""), "href=\"", "\"");

        assertThat(new String(zip.get(link), StandardCharsets.UTF_8)).contains("BGN*13*", "REF*12*0410131141");
        assertThat(StringUtils.substringsBetween(html, "href=\"evidence/", "\""))
                .allMatch(name -> zip.containsKey("evidence/" + name))
                .anyMatch(name -> name.endsWith("monday.x12"));
        assertThat(new String(zip.get("report.pdf"), StandardCharsets.ISO_8859_1))
                .contains("(" + link + ")");
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(zip.get("report.xlsx")))) {
            assertThat(workbook.getSheet("B.202").getHyperlinkList())
                    .extracting(Hyperlink::getAddress)
                    .contains(link);
        }
        assertThat(new String(zip.get("SHA256SUMS"), StandardCharsets.UTF_8))
                .contains(DigestUtils.sha256Hex(zip.get(link)) + "  " + link);
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "XLSX", "HTML"})
    void anUnfinishedOneSaysWhatIsWrongAndHasNoNotice(ReportFormat format) throws IOException {
        String text = read(new CertificationReport(failing, new ReportCover(DATE, null, List.of())), format);

        expect(text, "Not yet complete. Of 1 scenario: 1 failed.", "The total is 1.00", "Next: The utility must");
        assertThat(text).doesNotContain(squeezed(NOTICE));
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "XLSX", "HTML"})
    void whatPeopleTypeIsShownAndNeverObeyed(ReportFormat format) throws IOException {
        String name = "=1+1 <script>alert(1)</script> Société\u0000 & Co";
        CertificationReport report = new CertificationReport(failing, new ReportCover(DATE, name, List.of()));

        expect(read(report, format), "=1+1 <script>alert(1)</script> Société & Co");
    }

    @Test
    void thePageNeedsNothingElseAndItsLinksLeadToItsWorksheets() throws IOException {
        String html = new String(
                new CertificationReport(complete, new ReportCover(DATE, "<img src=x>", List.of()))
                        .as(ReportFormat.HTML, List::of),
                StandardCharsets.UTF_8);

        assertThat(html).startsWith("<!DOCTYPE html>").doesNotContain("<script", "<link", "<img", "url(");
        assertThat(Pattern.compile("href=\"#?([^\"]*)\"").matcher(html).results())
                .hasSize(10)
                .allSatisfy(link -> assertThat(html).contains("<section id=\"" + link.group(1) + "\""));
    }

    @Test
    void theWorkbookHasASheetForEachScenarioAndOnlyText() throws IOException {
        byte[] bytes = new CertificationReport(complete, new ReportCover(DATE, "=1+1", List.of(WAIVER)))
                .as(ReportFormat.XLSX, List::of);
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
        byte[] bytes = report.as(format, List::of);
        return squeezed(
                switch (format) {
                    case PDF -> pdf(bytes);
                    case XLSX -> workbook(bytes);
                    case ZIP -> throw new IllegalArgumentException("A zip holds the other forms");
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
