package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.invoice;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.NullInputStream;
import org.billwright.io.TempFile;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.limits.Limit;
import org.billwright.web.TestServer.Answer;
import org.billwright.web.TestServer.Part;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit is set to just what an upload needs, and then to one less. {@link SmallHeapIT} tries the defaults. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class LimitsTest {
    private static final String DRY_RUN = "/api/v1/evaluations?dryRun=true";
    private static final String CHECK = "/api/v1/tables/check";
    private static final Document LARGE = invoice(1).after("BIG", "NTE*ADD*" + "X".repeat(80));

    @AutoClose
    private static TestServer server;

    @Parameter
    boolean multipart;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    static Stream<Arguments> sizesOfTheLargeInvoice() {
        List<String> segments = EdiFile.of(LARGE)
                .text()
                .lines()
                .map(line -> line.replace("~", ""))
                .filter(line -> !line.matches("(ISA|GS|ST|GE|IEA)\\*.*"))
                .toList();
        long elements = segments.stream()
                .flatMap(segment -> Stream.of(segment.split("\\*", -1)).skip(1))
                .filter(element -> !element.isEmpty())
                .count();
        return Stream.of(
                arguments(Limit.SEGMENT_LENGTH, LARGE.segment("NTE").length()),
                arguments(Limit.TRANSACTION_SEGMENTS, 1 + segments.size()),
                arguments(Limit.TRANSACTION_ELEMENTS, elements),
                arguments(
                        Limit.TRANSACTION_LENGTH,
                        segments.stream().mapToInt(String::length).sum()));
    }

    @ParameterizedTest
    @MethodSource("sizesOfTheLargeInvoice")
    void aTransactionPastALimitIsRejectedAndItsNeighbourIsNot(Limit limit, long size) {
        byte[] file = EdiFile.of(LARGE, invoice(2)).bytes();

        JsonNode past = upload(limit, size - 1, DRY_RUN, file).json();

        assertThat(upload(limit, size, DRY_RUN, file).json().findValuesAsText("verdict"))
                .containsExactly("accepted", "accepted");
        assertThat(past.findValuesAsText("verdict")).containsExactly("rejected", "accepted");
        assertThat(past.at("/transactions/0/findings/0/message").asText())
                .contains("limit of " + (size - 1), limit.flag());
    }

    static Stream<Arguments> filesWithThreeFindings() {
        String stray = "NTE*ADD*STRAY~\n";
        Document threeWarnings = invoice(1)
                .replacing("ENC001", "ZZZ001")
                .before("TDS", "SLN*2**A", "SAC*C**EU*ZZZ002*0", "SLN*3**A", "SAC*C**EU*ZZZ003*0");
        return Stream.of(
                arguments(
                        Limit.SYNTAX_FINDINGS,
                        EdiFile.of(invoice(1).before("DTM*150", "DTM*150*1", "DTM*150*2", "DTM*150*3"))
                                .text()),
                arguments(Limit.FINDINGS, EdiFile.of(threeWarnings).text()),
                arguments(
                        Limit.FILE_FINDINGS,
                        EdiFile.of(invoice(1), invoice(2), invoice(3)).text().replace("\nST*", "\n" + stray + "ST*")));
    }

    @ParameterizedTest
    @MethodSource("filesWithThreeFindings")
    void findingsPastALimitAreCountedAndChangeNoVerdict(Limit limit, String file) {
        JsonNode at = upload(limit, 3, DRY_RUN, file.getBytes(UTF_8)).json();
        JsonNode past = upload(limit, 2, DRY_RUN, file.getBytes(UTF_8)).json();

        assertThat(at.findValuesAsText("message")).noneMatch(message -> message.contains(" more "));
        assertThat(past.findValuesAsText("message")).anyMatch(message -> message.startsWith("1 more "));
        assertThat(past.get("counts")).isEqualTo(at.get("counts"));
    }

    @Test
    void aTableMayHaveAsManyRowsAsTheLimit() {
        byte[] table = holidays(2_000).getBytes(UTF_8);

        assertThat(upload(Limit.TABLE_ROWS, 2_000, CHECK, table).status()).isEqualTo(200);
        assertThat(upload(Limit.TABLE_ROWS, 1_999, CHECK, table).problem(413))
                .contains("1999 rows", "--max-table-rows");
    }

    @Test
    void aWorkbookMayUnpackToAsMuchAsTheLimit() throws IOException {
        byte[] workbook = padded(server.get("/api/v1/tables/export").bytes(), 8 << 20);

        assertThat(upload(Limit.WORKBOOK_MB, 8, CHECK, workbook).status()).isEqualTo(200);
        assertThat(upload(Limit.WORKBOOK_MB, 7, CHECK, workbook).problem(413))
                .contains("limit is 7 MB", "--max-workbook-mb");
    }

    @Test
    void theManualHasEveryLimitWithItsDefault() throws IOException {
        String manual = Files.readString(Path.of("docs/reference/limits.md"));

        assertThat(Limit.values())
                .allSatisfy(limit -> assertThat(manual).contains("| `" + limit.flag() + "` | " + limit.shown() + " |"));
    }

    static String holidays(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(day -> LocalDate.of(2000, 1, 1).plusDays(day) + ",Day off,,,Our calendar,unconfirmed\n")
                .collect(Collectors.joining("", "date,name,market,utility,source,basis\n", ""));
    }

    /** The workbook with one more part, of zeros, which brings its unpacked size to just so many bytes. */
    static byte[] padded(byte[] workbook, long unpacked) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TempFile file = TempFile.create();
                ZipFile in = new ZipFile(Files.write(file.path(), workbook).toFile());
                ZipOutputStream out = new ZipOutputStream(packed)) {
            out.setLevel(Deflater.BEST_SPEED);
            long size = 0;
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                size += in.getInputStream(part).transferTo(out);
            }
            out.putNextEntry(new ZipEntry("xl/media/image1.bmp"));
            new NullInputStream(unpacked - size).transferTo(out);
        }
        return packed.toByteArray();
    }

    private Answer upload(Limit limit, long value, String path, byte[] file) {
        try (Limit.Change change = limit.set(String.valueOf(value))) {
            return multipart ? server.postForm(path, Part.file("upload", file)) : server.post(path, file);
        }
    }
}
