package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;
import static org.billwright.x12.X12Text.ISA;
import static org.billwright.x12.X12Text.group;
import static org.billwright.x12.X12Text.interchange;
import static org.billwright.x12.X12Text.invoice;
import static org.billwright.x12.X12Text.set;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.billwright.x12.FuzzSettings;
import org.billwright.x12.Loop;
import org.billwright.x12.ReadResult;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;

@AddLifecycleHook(FuzzSettings.class)
class ReaderPropertiesTest {
    private static final String FILE = interchange(
                    group(
                            "IN",
                            7,
                            invoice("0001"),
                            set("810", "0002", INVOICE.replace("BELL", "PEÑA").replace("10400", "1.5"))),
                    group("PT", 8, set("867", "0003", "BPT*00*U1*20260201~PTD*SU~QTY*QD*1*KH>1")))
            + interchange(group("RA", 9, set("820", "0004", "BPR*I*1*C*ACH~ENT*1~RMR*12*1*PO*1")))
                    .replace("*0*P*", "*1*T*");

    /** Replaces a run of the file's characters. Half of the damage falls on envelope segments. */
    record Damage(int at, int removed, String inserted) {
        String to(String text) {
            int from = Math.min(at, text.length());
            return text.substring(0, from) + inserted + text.substring(Math.min(text.length(), from + removed));
        }
    }

    @Provide
    Arbitrary<String> damagedFiles() {
        Arbitrary<Integer> anywhere =
                Arbitraries.of(IntStream.range(0, FILE.length()).boxed().toList());
        Arbitrary<Integer> inAnEnvelope = Arbitraries.of(IntStream.range(0, FILE.length())
                .filter(at ->
                        FILE.substring(FILE.lastIndexOf('\n', at - 1) + 1).matches("(?s)(ISA|IEA|G[SE]|S[TE])\\*.*"))
                .boxed()
                .toList());
        Arbitrary<String> inserted = Arbitraries.oneOf(
                Arbitraries.of(
                        "", "*", "~", ">", "\n", "\r", " ", "\0", "ISA*", "IEA", "~GS*", "~GE~", "~ST*", "~SE*", "U",
                        "9", ISA),
                Arbitraries.strings().withCharRange('\0', '\u00ff').ofMaxLength(3));
        Arbitrary<Damage> damage = Combinators.combine(
                        Arbitraries.oneOf(anywhere, inAnEnvelope),
                        Arbitraries.of(0, 1, 1, 1, 2, 5, 20, 200, 2000),
                        inserted)
                .as(Damage::new);
        return damage.list().ofMinSize(1).ofMaxSize(4).map(all -> {
            String text = FILE;
            for (Damage one : all) {
                text = one.to(text);
            }
            return text;
        });
    }

    @Property
    void noDamageCrashesTheReaderOrLosesATransactionSilently(@ForAll("damagedFiles") String text) {
        ReadResult result = ReadResult.of(text.getBytes(ISO_8859_1));

        int intact = text.split("~\nST\\*\\d{3}\\*\\d{4}~\n", -1).length - 1;
        if (result.sets().size() < intact) {
            assertThat(result.errors()).isNotEmpty();
        }
        assertThat(result.all(X12Event.GroupEnd.class)).hasSameSizeAs(result.all(X12Event.GroupStart.class));
        assertThat(result.all(X12Event.InterchangeEnd.class))
                .hasSameSizeAs(result.all(X12Event.InterchangeStart.class));
        for (TransactionSet transaction : result.sets()) {
            List<Segment> segments = transaction.body().segments();
            if (transaction.sound()) {
                assertThat(segments.get(segments.size() - 1).decimal(1))
                        .isEqualByComparingTo(String.valueOf(segments.size()));
                assertThat(transaction.group() == null || transaction.group().sound())
                        .isTrue();
            }
        }
    }

    @Property
    void theStrictReaderChangesNothingThatIsReadAndPassesNoRepairedEnvelope(@ForAll("damagedFiles") String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        ReadResult strict = ReadResult.of(bytes, X12Reader::openStrict);
        ReadResult tolerant = ReadResult.of(bytes);

        assertThat(strict.content()).isEqualTo(tolerant.content());
        assertThat(strict.errors()).isEqualTo(tolerant.errors());
        assertThat(strict.sets())
                .filteredOn(one -> one.sound() && one.group() != null)
                .filteredOn(one -> one.group().interchange().faults().stream()
                        .anyMatch(fault -> fault.kind() == SyntaxFaultKind.REPAIRED))
                .allMatch(one -> !one.strictErrors().isEmpty());
    }

    @Property
    void everyReplyPassesOurChecksAndStaedis(@ForAll("damagedFiles") String text) {
        ReadResult result = ReadResult.of(text);

        String reply = result.acknowledgment();

        long acknowledged = reply.isEmpty()
                ? 0
                : ReadResult.of(reply).sets().stream()
                        .mapToLong(answer ->
                                Long.parseLong(answer.body().first("AK9").get(4)))
                        .sum();
        assertThat(acknowledged)
                .isEqualTo(result.sets().stream()
                        .filter(one -> one.sound() && one.group() != null)
                        .filter(one -> one.group().version().startsWith("004010"))
                        .count());
    }

    @Provide
    Arbitrary<List<Character>> delimiters() {
        return Arbitraries.of("*~>|^!:\\/@#$%&+=_'`\"\t\u0003\u001c\u001d\u001e\u001f§…"
                        .chars()
                        .mapToObj(c -> (char) c)
                        .toList())
                .list()
                .ofSize(3)
                .uniqueElements()
                // At the start of a wrapped line, a tab cannot be told from indentation.
                .filter(marks -> marks.get(2) != '\t');
    }

    @Provide
    Arbitrary<String> charsets() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
    }

    @Property
    void whatIsReadDoesNotDependOnDelimitersEncodingOrWrapping(
            @ForAll("delimiters") List<Character> marks,
            @ForAll("charsets") String charset,
            @ForAll @IntRange(min = 1, max = 200) int column,
            @ForAll boolean crlf) {
        StringBuilder text = new StringBuilder();
        FILE.replace("\n", "")
                .chars()
                .forEach(c -> text.append("*>~".indexOf(c) < 0 ? (char) c : (char) marks.get("*>~".indexOf(c))));
        String wrapped = text.toString().replaceAll("(?s)(.{" + column + "})", crlf ? "$1\r\n" : "$1\n");

        ReadResult result = ReadResult.of(wrapped.getBytes(Charset.forName(charset)));

        ReadResult plain = ReadResult.of(FILE);
        assertThat(result.content()).isEqualTo(plain.content());
        assertThat(result.errors()).isEqualTo(plain.errors()).hasSize(1);
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.oneOf(
                        Arbitraries.strings()
                                .withChars("0123456789.-+E ,")
                                .ofMinLength(1)
                                .ofMaxLength(9),
                        Arbitraries.strings().withChars("01239").ofMinLength(4).ofMaxLength(8))
                .filter(value -> !value.isBlank());
    }

    @Property
    void anElementPassesItsCheckExactlyWhenItCanBeRead(@ForAll("values") String value) {
        TransactionSet transaction = ReadResult.transaction(
                "810", "BIG*20260203*I1~DTM*150*" + value + "*" + value + "~BAL*M*YB*" + value + "~TDS*" + value);

        List<String> faulty =
                transaction.faults().stream().map(SyntaxFault::element).toList();
        Loop body = transaction.body();
        assertThat(body.first("DTM").date(2) == null).isEqualTo(faulty.contains("DTM02"));
        assertThat(body.first("DTM").time(3) == null).isEqualTo(faulty.contains("DTM03"));
        assertThat(body.first("BAL").decimal(3) == null).isEqualTo(faulty.contains("BAL03"));
        assertThat(body.first("TDS").impliedCents(1) == null).isEqualTo(faulty.contains("TDS01"));
    }
}
