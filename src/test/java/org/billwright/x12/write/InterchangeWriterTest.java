package org.billwright.x12.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.output.BrokenOutputStream;
import org.billwright.x12.Delimiters;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.InterchangeAddress;
import org.billwright.x12.ReadResult;
import org.billwright.x12.Segment;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Text;
import org.billwright.x12.write.InterchangeWriter.WrittenTransaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterchangeWriterTest {
    private static final OutgoingEnvelope ENVELOPE = new OutgoingEnvelope(
            new InterchangeAddress("01", "990000001"),
            new InterchangeAddress("ZZ", "BUREAU"),
            "00401",
            true,
            Delimiters.STANDARD);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void numbersAndCountsSeveralGroups() {
        try (InterchangeWriter writer = InterchangeWriter.open(ENVELOPE, ReadResult.from(9), ReadResult.NOW, out)) {
            writer.startGroup("GE", "UTILITY", "SUPPLIER", "004010");
            writer.write("814", List.of(Segment.of("BGN", "13", "A", "20260204", "", "")));
            assertThat(writer.write("814", List.of(Segment.of("BGN", "13", "B", "20260204"))))
                    .isEqualTo(new WrittenTransaction("000000009", "9", "0002"));
            writer.startGroup("PT", "UTILITY", "SUPPLIER", "004010");
            writer.write(
                    "867",
                    List.of(
                            Segment.of("BPT", "00", "C", "20260204"),
                            Segment.of("PTD", "SU"),
                            Segment.of("QTY", "QD", "-1.5", Segment.composite("KH", "1", ""))));
        }

        assertThat(ReadResult.valid(out.toByteArray(), UTF_8)).isEqualTo("""
                ISA*00*          *00*          *01*990000001      *ZZ*BUREAU         *260204*1030*U*00401*000000009*0*T*>~
                GS*GE*UTILITY*SUPPLIER*20260204*1030*9*X*004010~
                ST*814*0001~
                BGN*13*A*20260204~
                SE*3*0001~
                ST*814*0002~
                BGN*13*B*20260204~
                SE*3*0002~
                GE*2*9~
                GS*PT*UTILITY*SUPPLIER*20260204*1030*10*X*004010~
                ST*867*0001~
                BPT*00*C*20260204~
                PTD*SU~
                QTY*QD*-1.5*KH>1~
                SE*5*0001~
                GE*1*10~
                IEA*2*000000009~
                """);
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                arguments("A*B~SE*1>C\r\nD", "A B SE 1 C  D"),
                arguments("Café – O’Neil ＊ 東", "Cafe - O'Neil   ?"),
                arguments("x".repeat(81), "x".repeat(80)));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void textIsCleanedAndCut(String given, String written) {
        assertThat(advice(X12Text.invoices(), Segment.of("NTE", "ADD", given)))
                .contains("\nNTE*ADD*" + written + "~\n");
    }

    @Test
    void aSeparatorThatWouldSpoilAnAmountIsNotKept() {
        assertThat(advice(X12Text.invoices().replace("*P*>", "*P*."), Segment.of("NTE", "ADD", "104.00")))
                .contains("*P*>~", "NTE*ADD*104.00~");
    }

    private String advice(String received, Segment note) {
        FunctionalGroup answered = ReadResult.of(received).sets().get(0).group();
        try (InterchangeWriter writer =
                InterchangeWriter.replyingTo(answered, "AG", ReadResult.from(1), ReadResult.NOW, out)) {
            writer.write(
                    "824",
                    List.of(
                            Segment.of("BGN", "11", "A1", "20260204"),
                            Segment.of("OTI", "TR", "TN", "INV1"),
                            Segment.of("TED", "848", "SUM"),
                            note));
        }
        return ReadResult.valid(out.toByteArray(), UTF_8);
    }

    @Test
    void aFullGroupIsFollowedByAnother() {
        try (InterchangeWriter writer = InterchangeWriter.open(ENVELOPE, ReadResult.from(1), ReadResult.NOW, out)) {
            writer.startGroup("AG", "UTILITY", "SUPPLIER", "004010");
            for (int i = 0; i < 99_999; i++) {
                writer.write("824", List.of());
            }
            assertThat(writer.write("824", List.of())).isEqualTo(new WrittenTransaction("000000001", "2", "0001"));
        }

        assertThat(out.toString(UTF_8).lines().filter(line -> line.startsWith("GE") || line.startsWith("IEA")))
                .containsExactly("GE*99999*1~", "GE*1*2~", "IEA*2*000000001~");
    }

    @Test
    void aFullInterchangeIsFollowedByAnother() {
        try (InterchangeWriter writer = InterchangeWriter.open(ENVELOPE, ReadResult.from(1), ReadResult.NOW, out)) {
            for (int i = 0; i < 100_000; i++) {
                writer.startGroup("AG", "UTILITY", "SUPPLIER", "004010");
                writer.write("824", List.of());
            }
        }

        assertThat(out.toString(UTF_8).lines().filter(line -> line.startsWith("IEA")))
                .containsExactly("IEA*99999*000000001~", "IEA*1*000100000~");
    }

    @Test
    void everyCharacterInThePlaceOfEachDelimiterGetsAValidReply() {
        for (char c = 1; c < 0x100; c++) {
            for (char replaced : "*>~^".toCharArray()) {
                if (!Character.isLetterOrDigit(c)) {
                    String received = X12Text.invoices().replace("*U*00401", "*^*00501");
                    ReadResult result = ReadResult.of(received.replace(replaced, c));

                    assertThat(result.acknowledgment().startsWith("ISA"))
                            .as("U+%04X for %s", (int) c, replaced)
                            .isEqualTo(
                                    !result.all(X12Event.InterchangeStart.class).isEmpty());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"~", "~\n", "~\r\n", "~\r", "\n", "\r\n", "\r", "\u0015", "\u001c\n", "§\n"})
    void aReplyEndsItsSegmentsAsThePartnerDoes(String terminator) {
        assertThat(ReadResult.of(X12Text.invoices().replace("~\n", terminator)).acknowledgment())
                .isEqualTo(ReadResult.of(X12Text.invoices()).acknowledgment().replace("~\n", terminator));
    }

    @Test
    void aDelimiterOutsideTheCharacterSetsOfX12IsNotKept() {
        assertThat(ReadResult.of(X12Text.invoices().replace('*', '\u001b')).acknowledgment())
                .isEqualTo(ReadResult.of(X12Text.invoices()).acknowledgment());
    }

    @Test
    void aValueOfNoKnownLengthIsCutToWhatStaediWrites() {
        try (InterchangeWriter writer = InterchangeWriter.open(ENVELOPE, ReadResult.from(1), ReadResult.NOW, out)) {
            writer.startGroup("GE", "UTILITY", "SUPPLIER", "004010");
            writer.write("814", List.of(Segment.of("REF", "12", "1", "", Segment.composite("TN", "x".repeat(600)))));
        }

        assertThat(out.toString(UTF_8)).contains("REF*12*1**TN>" + "x".repeat(500) + "~");
    }

    @Test
    void anEnvelopeThatX12DoesNotAllowIsNotWritten() {
        InterchangeWriter writer = InterchangeWriter.open(ENVELOPE, ReadResult.from(1), ReadResult.NOW, out);

        writer.startGroup("Q7", "UTILITY", "SUPPLIER", "004010");

        assertThatThrownBy(writer::close).hasMessageContaining("INVALID_CODE_VALUE");
        assertThat(out.toString(UTF_8)).doesNotContain("GS");
    }

    @Test
    void aStreamThatFailsInALongInterchangeFailsItsWriter() {
        InterchangeWriter writer =
                InterchangeWriter.open(ENVELOPE, ReadResult.from(1), ReadResult.NOW, BrokenOutputStream.INSTANCE);
        writer.startGroup("AG", "UTILITY", "SUPPLIER", "004010");

        assertThatThrownBy(() -> writer.write("824", Collections.nCopies(10_000, Segment.of("NTE", "ADD", "TEXT"))))
                .isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aControlNumberThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> InterchangeWriter.open(ENVELOPE, ReadResult.from(1_000_000_000), ReadResult.NOW, out))
                .hasMessageContaining("one to nine digits");
    }
}
