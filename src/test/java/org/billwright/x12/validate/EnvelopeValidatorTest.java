package org.billwright.x12.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.ISA;
import static org.billwright.x12.X12Text.group;
import static org.billwright.x12.X12Text.interchange;
import static org.billwright.x12.X12Text.invoice;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.x12.Delimiters;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;
import org.billwright.x12.ReadResult;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeValidatorTest {
    private static final String CLEAN = X12Text.invoices();

    @Test
    void eventsComeInFileOrderAndCarryTheHeaders() {
        ReadResult result = ReadResult.of(CLEAN
                + interchange(group("IN", 8, invoice("0001")), group("IN", 9)).replace("*0*P*", "*1*T*"));

        assertThat(result.events().stream()
                        .map(event -> event.getClass().getSimpleName())
                        .collect(Collectors.joining(" ")))
                .isEqualTo("InterchangeStart GroupStart TransactionSet TransactionSet GroupEnd InterchangeEnd"
                        + " InterchangeStart GroupStart TransactionSet GroupEnd GroupStart GroupEnd InterchangeEnd");
        Interchange second = new Interchange(
                2,
                new InterchangeAddress("01", "990000101"),
                new InterchangeAddress("14", "990000001ABCD"),
                LocalDateTime.of(2026, 2, 3, 9, 15),
                "00401",
                "000000042",
                true,
                true,
                Delimiters.STANDARD,
                result.all(X12Event.InterchangeStart.class).get(1).interchange().digest(),
                List.of());
        assertThat(result.sets().get(2).group())
                .isEqualTo(new FunctionalGroup(2, second, "IN", "SUPPLIER", "UTILITY", "8", "004010", List.of()));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        GE*2*7~          | GE*3*7~          | AK905=5   | GE01 at line 27 gives the count of transactions as "3", but the file has 2
        GE*2*7~          | GE*2*8~          | AK905=4   | GE02 at line 27 gives the control number as "8", but GS06 has "7"
        GE*2*7~          | ''               | AK905=3   | the interchange ends at line 28 before its GE
        GS*IN            | GS*              | AK905=1   | GS01 (Kind of group) is empty
        *X*004010        | *X               | AK905=2   | GS08 (Version) is empty
        *7*X             | *SEVEN*X         | AK905=6   | GS06 (Group control number) is "SEVEN"
        IEA*1            | IEA*2            | TA105=021 | IEA01 at line 28 gives the count of groups as "2", but the file has 1
        IEA*1*000000042  | IEA*1*000000043  | TA105=001 | IEA02 at line 28 gives the control number as "000000043"
        IEA*1*000000042~ | ''               | TA105=023 | another interchange begins at line 29 before its IEA
        *P*>~            | *P*~             | TA105=027 | ISA16, the component separator, is missing
        *P*>~            | *P~              | TA105=022 | its ISA has 15 elements, not 16
        *U*00401         | *U*U*00401       | TA105=022 | its ISA has 17 elements, not 16
        *P*>~            | *X*>~            | TA105=020 | ISA15 (Test or production) is "X"
        *000000042*0     | *00000004Z*0     | TA105=018 | ISA13 (Interchange control number) is "00000004Z"
        GS*IN            | XX*IN            | TA105=022 | the ST at line 3 is in no group
        """)
    void aBrokenEnvelopeRejectsWhatItHoldsAndNothingElse(String right, String wrong, String code, String message) {
        ReadResult result = ReadResult.of(CLEAN.replace(right, wrong) + CLEAN);

        assertThat(result.soundness()).containsExactly(false, false, true, true);
        assertThat(result.notices())
                .filteredOn(fault -> code.equals(fault.code()))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains(message));
        assertThat(ReadResult.brief(result.sets().get(0))).contains("ENVELOPE_REJECTED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        *260203*0915*U | *261303*0915*U | ISA09
        *0915*U        | *2515*U        | ISA10
        *00401*        | *00410*        | ISA12
        990000101      | '         '    | ISA06
        *20260203*0915 | *260203*0915   | GS04
        *SUPPLIER*     | **             | GS02
        """)
    void aBlemishThatHidesNothingOnlyWarns(String right, String wrong, String element) {
        ReadResult result = ReadResult.of(CLEAN.replace(right, wrong));

        assertThat(result.errors()).isEmpty();
        assertThat(result.notices())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains(element));
    }

    @ParameterizedTest
    @ValueSource(strings = {"~", "\n", "~\r\n"})
    void aMissingIsa16LosesNoTransactionWhateverTheTerminator(String terminator) {
        ReadResult result = ReadResult.of(CLEAN.replace("*>~", "*~").replace("~\n", terminator));

        assertThat(result.content()).isEqualTo(ReadResult.of(CLEAN).content());
        assertThat(result.notices()).extracting(SyntaxFault::code).containsExactly("TA105=027");
    }

    @Test
    void aBrokenGroupLeavesItsNeighbours() {
        String withoutTrailer = group("IN", 2, invoice("0001")).replace("GE*1*2~\n", "");

        ReadResult result = ReadResult.of(
                interchange(group("IN", 1, invoice("0001")), withoutTrailer, group("IN", 3, invoice("0001"))));

        assertThat(result.soundness()).containsExactly(true, false, true);
    }

    @Test
    void nothingOfAnInterchangeIsAcceptedWhereverItIsCutOff() {
        for (int length = 7; length < CLEAN.length() - 2; length++) {
            String rest = CLEAN.substring(0, length);
            ReadResult result = ReadResult.of(CLEAN + rest);

            assertThat(result.soundness()).as(rest).startsWith(true, true).hasSize(1 + rest.split("\nST", -1).length);
            assertThat(result.soundness().stream().skip(2)).as(rest).doesNotContain(true);
            assertThat(result.notices()).as(rest).anyMatch(SyntaxFault::error);
        }
    }

    @Test
    void anInterchangeAppendedToOneCutOffInMidSegmentStands() {
        ReadResult result = ReadResult.of(CLEAN.substring(0, CLEAN.indexOf("AAC BELL")) + CLEAN.replace('*', '|'));

        assertThat(result.soundness()).containsExactly(false, true, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*00401*", "GS*IN", "ST*810*0001"})
    void transactionsThatHaveLostTheirIsaDoNotPassForPastedOnes(String start) {
        ReadResult result = ReadResult.of(CLEAN.substring(CLEAN.indexOf(start)));

        assertThat(result.soundness()).containsExactly(false, false);
        assertThat(result.errors().get(0).message()).contains("the ISA of their envelope is missing");
    }

    @Test
    void aTransactionThatHasLostItsStIsReported() {
        ReadResult result = ReadResult.of(CLEAN.replace("ST*810*0002~\n", "").replace("GE*2", "GE*1"));

        assertThat(result.soundness()).containsExactly(true);
        assertThat(result.errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).startsWith("11 segment(s) from line 15 on"));
    }

    @Test
    void aPartnersRejectionInATa1IsPassedOn() {
        ReadResult result = ReadResult.of(ISA + "TA1*000000007*260202*1200*R*021~IEA*0*000000042~");

        assertThat(result.errors()).isEmpty();
        assertThat(result.all(X12Event.InterchangeRejected.class))
                .singleElement()
                .extracting(
                        X12Event.InterchangeRejected::control,
                        X12Event.InterchangeRejected::stamp,
                        X12Event.InterchangeRejected::code)
                .containsExactly("000000007", LocalDateTime.of(2026, 2, 2, 12, 0), "021");
        assertThat(result.acknowledgment()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void shortInterchangesMayEndTheirSegmentsWithLineBreaks(String terminator) {
        ReadResult result = ReadResult.of(X12Text.interchange(X12Text.group("IN", 7, X12Text.invoice("0001")))
                .repeat(2)
                .replace("~\n", terminator));

        assertThat(result.errors()).isEmpty();
        assertThat(result.soundness()).containsExactly(true, true);
    }
}
