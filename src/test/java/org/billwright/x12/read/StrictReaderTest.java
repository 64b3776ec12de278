package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;
import static org.billwright.x12.X12Text.group;
import static org.billwright.x12.X12Text.interchange;
import static org.billwright.x12.X12Text.invoice;
import static org.billwright.x12.X12Text.set;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.x12.StrictSyntaxError;
import org.billwright.x12.TransactionSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StrictReaderTest {
    /** The GS segments are at lines 2 and 28, and the transactions begin at lines 3, 15 and 29. */
    private static final String FILE = interchange(
            group("IN", 7, invoice("0001"), set("810", "0002", INVOICE.replace("ISAAC BELL", "SECOND"))),
            group("IN", 8, invoice("0003")));

    private final Path file;

    StrictReaderTest(@TempDir Path folder) {
        file = folder.resolve("file.x12");
    }

    static Stream<Arguments> acceptedForms() {
        String base64 = Base64.getMimeEncoder().encodeToString(FILE.getBytes(UTF_8));
        return Stream.of(
                arguments("a segment to a line", FILE),
                arguments("one line", FILE.replace("\n", "")),
                arguments("CRLF after the terminator", FILE.replace("\n", "\r\n")),
                arguments("CRLF as the terminator", FILE.replace("~\n", "\r\n")),
                arguments("blank lines and indentation", FILE.replace("\n", "\n\n  ")),
                arguments(
                        "control characters",
                        FILE.replace('*', '\u001d').replace('~', '\u001c').replace('>', '\u001f')),
                arguments("text around it", "\ufeffSubject: UNB\n\n" + FILE + "Regards\u001a"),
                arguments("base64", base64),
                arguments("MIME", "Content-Type: application/edi-x12\nContent-Transfer-Encoding: base64\n\n" + base64),
                arguments("two interchanges", FILE + "next\n" + FILE.replace('*', '|')),
                arguments("counts with zeros", FILE.replace("GE*2", "GE*02")),
                arguments("a composite element", FILE.replace("REF*12*0012345678", "REF*12*1**TN>2")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("acceptedForms")
    void whatX12AllowsOrTheTransportAddsIsNoError(String name, String text) throws IOException {
        assertThat(all(text))
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(one -> one.sound() && one.strictErrors().isEmpty());
    }

    static Stream<Arguments> refusedForms() {
        return Stream.of(
                arguments("*01*99", "*QQ*99", "111", "ISA05 (Sender id qualifier) at line 1 is \"QQ\""),
                arguments("0915*8*X", "0915*8*", "001", "GS07 (Standards agency) at line 28 is empty"),
                arguments("GE*2*7", "GE*2*007", "110", "GE02 (Group control number) at line 27 is \"007\""),
                arguments("IEA*2*000000042", "IEA*2*42", "111", "IEA02"),
                arguments("ST*810*0002", "ST*810*0002*X", "010", "ST03 at line 15"),
                arguments("SECOND", "A>B", "010", "N102 (Name) at line 18 holds the component separator"),
                arguments("SECOND~", "SECOND~~", "111", "Reading stops at line 18, in or just after the N1"),
                arguments("IEA", "TA1*000000001*260203*0915*A*000~\nIEA", "111", "\"TA1\" at line 42"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("refusedForms")
    void anErrorNamesItsPlaceAndGoesToTheTransactionsConcerned(
            String text, String replacement, String counts, String message) throws IOException {
        List<TransactionSet> sets = own(FILE.replace(text, replacement).getBytes(UTF_8));

        assertThat(counts(sets)).isEqualTo(counts);
        assertThat(messages(sets)).allMatch(one -> one.contains(message));
    }

    static Stream<Arguments> noticedForms() {
        String wrapped = FILE.replace("\n", "").replaceAll("(.{80})", "$1\n");
        return Stream.of(
                arguments(FILE.replace("990000101      ", "990000101").getBytes(UTF_8), "111", "106 characters"),
                arguments(wrapped.getBytes(UTF_8), "111", "no line break"),
                arguments(FILE.replace("SECOND", "SEC\nOND").getBytes(UTF_8), "010", "N102 (Name) at line 18"),
                arguments(FILE.replace("*260203*", "*261303*").getBytes(UTF_8), "111", "ISA09"),
                arguments(FILE.replace("0915*8*", "2515*8*").getBytes(UTF_8), "001", "GS05"),
                arguments(FILE.replace("GE*2", "REF*1*2~\nGE*2").getBytes(UTF_8), "111", "\"REF\" at line 27"),
                arguments(FILE.substring(0, FILE.length() - 2).getBytes(UTF_8), "111", "after the IEA"),
                arguments(FILE.getBytes(UTF_16), "111", "UTF-16"),
                arguments(invoice("0001").getBytes(UTF_8), "1", "no interchange"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("noticedForms")
    void whatANoticeReportsIsRepeatedOnlyWhereNoticesAreNotShown(byte[] bytes, String counts, String message)
            throws IOException {
        assertThat(messages(own(bytes))).isEmpty();
        assertThat(counts(all(bytes))).isEqualTo(counts);
        assertThat(messages(all(bytes))).allMatch(one -> one.contains(message));
    }

    @Test
    void aRejectedTransactionOrGroupBringsNoErrorOnItsNeighbours() throws IOException {
        assertThat(counts(all(FILE.replace("SE*12*0001~\n", "")))).isEqualTo("000");
        assertThat(counts(all(FILE.replace("SE*12*0001", "SE*9*0001")))).isEqualTo("000");
        assertThat(counts(all(FILE.replace("GE*2*7~\n", "")))).isEqualTo("000");
    }

    @Test
    void linesCountFromTheStartOfTheFileInAnyCharset() throws IOException {
        String first = FILE.replace("BELL", "PEÑA");
        for (Charset charset : List.of(UTF_8, Charset.forName("windows-1252"))) {
            List<TransactionSet> sets = all((first + FILE.replace("SECOND", "A>B")).getBytes(charset));

            assertThat(counts(sets)).isEqualTo("000010");
            assertThat(sets.get(4).strictErrors().get(0).segment().position()).isEqualTo(4);
            assertThat(messages(sets).get(0)).contains("line 60");
        }
    }

    @Test
    void onlyTheGroupsAskedForGetErrors() throws IOException {
        Files.writeString(file, FILE.replace("*01*99", "*QQ*99"));

        assertThat(counts(
                        sets(X12Reader.openStrict(file, group -> group.control().equals("8")))))
                .isEqualTo("001");
        assertThat(counts(sets(X12Reader.open(file)))).isEqualTo("000");
    }

    @Test
    void pastTheLimitAFaultyTransactionStillHasAnErrorAndACleanOneHasNone() throws IOException {
        String[] invoices = IntStream.rangeClosed(1, 1_002)
                .mapToObj(n -> set("810", "%04d".formatted(n), n == 1_002 ? INVOICE : INVOICE.replace(' ', '>')))
                .toArray(String[]::new);
        List<TransactionSet> sets = all(interchange(group("IN", 7, invoices)));

        assertThat(counts(sets)).isEqualTo("1".repeat(1_001) + "0");
        assertThat(messages(sets).get(1_000)).contains("too many such errors");
    }

    private List<TransactionSet> all(String text) throws IOException {
        return all(text.getBytes(UTF_8));
    }

    private List<TransactionSet> all(byte[] bytes) throws IOException {
        return sets(X12Reader.openStrict(Files.write(file, bytes)));
    }

    private List<TransactionSet> own(byte[] bytes) throws IOException {
        return sets(X12Reader.openStrict(Files.write(file, bytes), group -> true));
    }

    private static List<TransactionSet> sets(X12Reader reader) {
        try (reader) {
            List<TransactionSet> sets = new ArrayList<>();
            reader.forEachRemaining(event -> {
                if (event instanceof TransactionSet set) {
                    sets.add(set);
                }
            });
            return sets;
        }
    }

    /** A digit for each transaction: how many errors it has. */
    private static String counts(List<TransactionSet> sets) {
        return sets.stream().map(one -> "" + one.strictErrors().size()).reduce("", String::concat);
    }

    private static List<String> messages(List<TransactionSet> sets) {
        return sets.stream()
                .flatMap(one -> one.strictErrors().stream())
                .map(StrictSyntaxError::message)
                .toList();
    }
}
