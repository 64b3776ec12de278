package org.billwright.x12.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.x12.Delimiters;
import org.billwright.x12.ReadResult;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementValidatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        BIG*20260203*INV1 | BIG*20260203*                         | AK403=1 2 BIG02
        BIG*20260203      | BIG*20260229                          | AK403=8 2 BIG01
        BIG*20260203      | BIG*260203                            | AK403=8 2 BIG01
        BIG*20260203      | BIG*20280229                          |
        INV1              | 12345678901234567890123               | AK403=5 2 BIG02
        INV1              | 1234567890123456789012                |
        *ME*              | *M*                                   | AK403=4 2 BIG07
        *ME*              | '*M *'                                |
        TDS*10400         | TDS*104.00                            | AK403=6 10 TDS01
        TDS*10400         | TDS*1****5                            | AK403=3 10 TDS05
        TDS*10400         | TDS*1******                           |
        TDS*10400         | TDS*-123456789012345                  |
        TDS*10400         | TDS*1234567890123456                  | AK403=5 10 TDS01
        TXI*LS*4          | TXI*LS*1E999999999                    | AK403=6 6 TXI02
        TXI*LS*4          | TXI*LS*1,000                          | AK403=6 6 TXI02
        DTM*150*20260101  | DTM*150*20260101*2400                 | AK403=9 7 DTM03
        DTM*150*20260101  | DTM*150                               | AK403=2 7 DTM02
        DTM*150*20260101  | DTM*150*20260101**ES                  | AK403=2 7 DTM03
        DTM*150*20260101  | DTM*150****D8*20260101                |
        DTM*150*20260101  | DTM*150****D8*20260132                | AK403=8 7 DTM06
        DTM*150*20260101  | DTM*150****RD8*20260101               | AK403=8 7 DTM06
        ISAAC BELL        | ''                                    | AK403=2 4 N102
        ISAAC BELL        | NAME*1                                | AK403=2 4 N104
        ISAAC BELL        | NAME**990000001                       | AK403=2 4 N103
        ~TXI              | ~QTY*QD*1*KH*ONE~TXI                  | AK403=10 6 QTY04
        ~TXI              | ~QTY*QD*1*KWH~TXI                     | AK403=5 6 QTY03
        EU*ENC001         | *ENC001                               | ?IRREGULAR 9 SAC03
        ACCOUNT           | ACCOUNT***MG*M1                       |
        """)
    void elementsAreChecked(String right, String changed, String fault) {
        assertThat(ReadResult.brief(ReadResult.transaction("810", INVOICE.replace(right, changed))))
                .isEqualTo(fault == null ? List.of() : List.of(fault));
    }

    @Test
    void aMessageNamesTheElementItsPlaceItsValueAndTheRemedy() {
        SyntaxFault fault = ReadResult.transaction("810", INVOICE.replace("10400", "104.00"))
                .faults()
                .get(0);

        assertThat(fault.message())
                .contains("TDS01 (Total invoice amount) in segment 10", "\"104.00\"", "in cents", "correct it");
    }

    @ParameterizedTest
    @CsvSource({
        ".7, 0.7",
        "-0.5, -0.5",
        "100, 100",
        "5., 5",
        "' 12 ', 12",
        "+3, 3",
        "1E3,",
        "1.2.3,",
        "-,",
        ".,",
        "5-,",
        "١٢,",
        "'',"
    })
    void decimals(String sent, BigDecimal expected) {
        assertThat(Segment.of("AMT", sent).decimal(1)).isEqualTo(expected);
    }

    @Test
    void accessorsReadEachTypeAndNeverThrow() {
        Segment segment = Segment.of("ZZZ", "-5", "20260131", "2359", "1015305", Segment.composite("KH", "", "2"));

        assertThat(segment.impliedCents(1)).isEqualTo("-0.05");
        assertThat(segment.date(2)).isEqualTo(LocalDate.of(2026, 1, 31));
        assertThat(segment.time(3)).isEqualTo(LocalTime.of(23, 59));
        assertThat(segment.time(4)).isEqualTo(LocalTime.parse("10:15:30.5"));
        assertThat(IntStream.rangeClosed(1, 4).mapToObj(c -> segment.component(5, c)))
                .containsExactly("KH", "", "2", "");
        assertThat(segment.date(1)).isNull();
        assertThat(segment.text(6)).isNull();
        assertThat(segment.get(0)).isEmpty();
        assertThat(segment.asSent(Delimiters.STANDARD)).isEqualTo("ZZZ*-5*20260131*2359*1015305*KH>>2");
    }

    @Test
    void theDictionaryNamesWhatItKnows() {
        assertThat(X12Dictionary.set("810")).isEqualTo("Invoice");
        assertThat(X12Dictionary.segment("RMR")).isEqualTo("Remittance line");
        assertThat(X12Dictionary.element("TDS", 1)).isEqualTo("Total invoice amount");
        assertThat(X12Dictionary.code("DTM", 1, "150")).isEqualTo("Service period start");
        assertThat(new String[] {
                    X12Dictionary.set("210"),
                    X12Dictionary.segment("ZZZ"),
                    X12Dictionary.element("TDS", 5),
                    X12Dictionary.code("DTM", 1, "999")
                })
                .containsOnlyNulls();
    }

    @Test
    void theDictionaryExplainsEveryCodeThatWeSend() {
        assertThat(Stream.of(SyntaxFaultKind.values())
                        .filter(kind -> kind.replyElement() != SyntaxFaultKind.ReplyElement.NONE))
                .isNotEmpty()
                .allSatisfy(kind -> {
                    String element = kind.replyElement().name();
                    assertThat(X12Dictionary.code(
                                    element.substring(0, 3), Integer.parseInt(element.substring(3)), kind.code()))
                            .isNotNull();
                });
    }
}
