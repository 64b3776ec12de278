package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;
import static org.billwright.x12.X12Text.invoice;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.billwright.x12.Delimiters;
import org.billwright.x12.ReadResult;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentScannerTest {
    private static final String CLEAN = X12Text.invoices();
    private static final String FLAT = CLEAN.replace("\n", "");

    @Test
    void aCleanFileHasNothingToReport() {
        ReadResult result = ReadResult.of(CLEAN);

        assertThat(result.notices()).isEmpty();
        assertThat(result.sets()).hasSize(2).allMatch(one -> one.faults().isEmpty() && one.structureChecked());
        assertThat(result.content()).hasSize(24).startsWith("1 ST|810|0001").contains("4 N1|8R|ISAAC BELL");
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                form("one line", "", text -> FLAT),
                form("LF as terminator", "", text -> text.replace("~", "")),
                form("CR as terminator", "", text -> FLAT.replace('~', '\r')),
                form("CRLF as terminator", "", text -> FLAT.replace("~", "\r\n")),
                form(
                        "control characters",
                        "",
                        text -> FLAT.replace('*', '\u001d')
                                .replace('~', '\u001c')
                                .replace('>', '\u001f')),
                form("tab as separator", "", text -> text.replace('*', '\t')),
                form("an ellipsis as terminator", "", text -> text.replace('~', '…')),
                form("blank lines", "", text -> text.replace("\n", "\r\n\r\n")),
                form(
                        "padded counts",
                        "",
                        text -> text.replace("GE*2", "GE*00002").replace("IEA*1", "IEA*00001")),
                form("a TA1 before the GS", "", text -> text.replace("GS*", "TA1*000000041*260202*1200*A*000~GS*")),
                form("a service request", "", text -> text.replace("GS*", "ISB*1~GS*")),
                form("a blank before a terminator", "", text -> text.replace("~", " ~")),
                form("trailing blanks", "Blanks between", text -> text.replace("\n", "  \n")),
                form("indentation", "Blanks between", text -> text.replace("\n", "\n\t  ")),
                form("indentation after CRLF terminators", "Blanks between", text -> FLAT.replace("~", "\r\n  ")),
                form("no last terminator", "no terminator", text -> FLAT.substring(0, FLAT.length() - 1)),
                form(
                        "a mail header",
                        "mail or mailbox header",
                        text -> "From: ISA desk\nSubject: ST-810-0001 ISA: 42\n\n" + text),
                form("a mailbox header on the same line", "mailbox header", text -> "$$ADD ID=UTIL BID='X'" + text),
                form("NULs at the end", "NUL", text -> text + "\0\0\0"),
                form("Ctrl-Z at the end", "Ctrl-Z", text -> text + "\u001a"),
                form("text at the end", "\"END OF MAILBOX\"", text -> text + "END OF MAILBOX\n"),
                form(
                        "text after an unterminated IEA",
                        "\"1 FILE SENT\"",
                        text -> FLAT.substring(0, FLAT.length() - 1) + "\n1 FILE SENT"),
                form("an ISA without padding", "Tell the sender", text -> text.replaceAll(" +\\*", "*")),
                form("no-break spaces", "", text -> text.replace(' ', '\u00a0')));
    }

    private static Arguments form(String name, String warning, UnaryOperator<String> change) {
        return arguments(name, warning, change.apply(CLEAN));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void readsAsTheCleanFileDoes(String name, String warning, String text) {
        ReadResult result = ReadResult.of(text);

        assertThat(result.errors()).isEmpty();
        assertThat(result.content()).as(name).isEqualTo(ReadResult.of(CLEAN).content());
        if (warning.isEmpty()) {
            assertThat(result.notices()).isEmpty();
        } else {
            assertThat(result.notices())
                    .filteredOn(fault -> fault.message().contains(warning))
                    .hasSize(1);
        }
    }

    @Test
    void aFileMayBeWrappedAtAnyColumn() {
        List<String> expected = ReadResult.of(CLEAN).content();
        for (int column = 1; column <= 132; column++) {
            ReadResult result = ReadResult.of(FLAT.replaceAll("(.{" + column + "})", "$1\r\n"));

            assertThat(result.content()).as("column %d", column).isEqualTo(expected);
            assertThat(result.notices())
                    .as("column %d", column)
                    .singleElement()
                    .matches(fault -> !fault.error() && fault.message().contains("wrapped"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false,",
        "UTF-8, true, byte-order mark",
        "UTF-16LE, true, UTF-16",
        "UTF-16BE, true, UTF-16",
        "UTF-16LE, false, UTF-16",
        "UTF-16BE, false, UTF-16",
        "windows-1252, false, Windows-1252"
    })
    void accentsAndDashesSurviveEachEncoding(String charset, boolean marked, String warning) {
        String text = (marked ? "\ufeff" : "") + CLEAN.replace("ISAAC BELL", "CAFÉ MÜLLER – 2");

        ReadResult result = ReadResult.of(text.getBytes(Charset.forName(charset)));

        assertThat(result.errors()).isEmpty();
        assertThat(result.sets().get(0).body().first("N1").get(2)).isEqualTo("CAFÉ MÜLLER – 2");
        assertThat(result.notices())
                .hasSize(warning == null ? 0 : 1)
                .allMatch(fault -> fault.message().contains(warning));
    }

    @Test
    void unmarkedUtf16IsKnownWhateverItsSeparator() {
        assertThat(ReadResult.of(CLEAN.replace('*', '…').getBytes(UTF_16LE)).soundness())
                .containsExactly(true, true);
    }

    @Test
    void aMainframeFileIsConverted() {
        assertThat(ReadResult.of(FLAT.getBytes(Charset.forName("IBM037"))).content())
                .isEqualTo(ReadResult.of(CLEAN).content());
    }

    @Test
    void anAccentBeforeAWindowsTerminatorIsNotTakenForUtf8() {
        String text = FLAT.replace("BELL", "RENÉ").replace('~', '…');

        ReadResult result = ReadResult.of(text.getBytes(Charset.forName("windows-1252")));

        assertThat(result.errors()).isEmpty();
        assertThat(result.content()).contains("4 N1|8R|ISAAC RENÉ");
    }

    @Test
    void eachInterchangeHasItsOwnDelimiters() {
        ReadResult result = ReadResult.of(CLEAN
                + CLEAN.replace('*', '|').replace("~", "")
                + FLAT.replace('~', '!').replace('*', '~'));

        assertThat(result.notices()).isEmpty();
        assertThat(result.soundness()).hasSize(6).containsOnly(true);
        assertThat(result.all(X12Event.InterchangeStart.class))
                .extracting(start -> start.interchange().delimiters())
                .containsExactly(
                        new Delimiters('*', '>', "~\n"), new Delimiters('|', '>', "\n"), new Delimiters('~', '>', "!"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LISA", "ISA", "A>B HOLDINGS", "TAB\tINSIDE", "U"})
    void aNameIsKeptWhole(String name) {
        ReadResult result = ReadResult.of(CLEAN.replace("ISAAC BELL", name + "*92*C1"));

        assertThat(result.errors()).isEmpty();
        assertThat(result.sets().get(1).body().first("N1").get(2)).isEqualTo(name);
    }

    @Test
    void controlCharactersAndEmojiAreShownAsSymbols() {
        TransactionSet transaction =
                ReadResult.transaction("810", INVOICE.replace("ISAAC BELL", "A\u001b[2J\uD83D\uDE00"));

        assertThat(transaction.body().first("N1").get(2)).isEqualTo("A␛[2J\ufffd\ufffd");
        assertThat(ReadResult.brief(transaction)).containsExactly("?IRREGULAR 4 N1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"* ~\\n", "* \\n", "~ !", "~ /\\n", "| \\r\\n"})
    void aPastedTransactionIsReadWithAWarningAndGetsNo997(char separator, String terminator) {
        String pasted =
                invoice("0001").replace("~\n", "#").replace('*', separator).replace("#", terminator.translateEscapes());

        ReadResult result = ReadResult.of("Example 1\n" + pasted + "\nExample 2\n" + pasted);

        assertThat(result.sets())
                .hasSize(2)
                .allMatch(one -> one.group() == null && one.sound() && one.structureChecked());
        assertThat(result.content()).contains("10 TDS|10400");
        assertThat(result.notices()).anyMatch(fault -> fault.message().contains("line 2 has no ISA and GS envelope"));
        assertThat(result.errors()).isEmpty();
        assertThat(result.acknowledgment()).isEmpty();
    }
}
