package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;
import static org.billwright.x12.X12Text.group;
import static org.billwright.x12.X12Text.interchange;
import static org.billwright.x12.X12Text.invoice;
import static org.billwright.x12.X12Text.set;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.x12.ReadResult;
import org.billwright.x12.TransactionSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TransactionSetBuilderTest {
    private static final String THREE = interchange(group("IN", 7, invoice("0001"), invoice("0002"), invoice("0003")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SE*12*0002  | SE*13*0002  | AK502=4 12 SE01
        SE*12*0002  | SE*12*0009  | AK502=3 12 SE02
        SE*12*0002~ | ''          | AK502=2 11 SE
        *0002~      | *0001~      | AK502=23 1 ST02
        *0002~      | *2~         | AK502=7 1 ST02
        ST*810*0002 | ST*81*0002  | AK502=6 1 ST01
        """)
    void oneBrokenTransactionDoesNotStopItsNeighbours(String right, String wrong, String fault) {
        ReadResult result = ReadResult.of(THREE.replace(right, wrong));

        assertThat(result.soundness()).containsExactly(true, false, true);
        assertThat(ReadResult.brief(result.sets().get(1))).containsExactly(fault);
    }

    @Test
    void theWrongKindOfGroupOnlyWarns() {
        assertThat(ReadResult.brief(
                        ReadResult.of(THREE.replace("GS*IN", "GS*PT")).sets().get(0)))
                .containsExactly("?IRREGULAR 1 ST01");
    }

    @ParameterizedTest
    @CsvSource({"810, 004010, true", "810, 004010VICS, true", "810, 005010, false", "210, 004010, false"})
    void onlyAKnownSetAndVersionHasItsStructureChecked(String kind, String version, boolean checked) {
        String file =
                interchange(group("IN", 7, set(kind, "0001", "IT1*1~SLN*1**A"))).replace("X*004010", "X*" + version);

        TransactionSet transaction = ReadResult.of(file).sets().get(0);

        assertThat(transaction.structureChecked()).isEqualTo(checked);
        assertThat(transaction.sound()).isEqualTo(!checked);
        assertThat(transaction.body().children()).hasSize(checked ? 1 : 0);
    }

    @Test
    void aRepeatedControlNumberIsFoundAmongManyAndOnlyThere() {
        ControlNumberSet seen = new ControlNumberSet();

        assertThat(IntStream.range(0, 150_000).filter(n -> seen.add("%09d".formatted(n))))
                .hasSize(150_000);
        assertThat(seen.add("000012345")).isFalse();
        assertThat(seen.add("12345")).isTrue();
    }

    static Stream<Arguments> limits() {
        int length = (INVOICE + "~SE*12*0001").replace("~", "").length();
        return Stream.of(
                arguments(
                        new ReaderLimits(80, 99, 999, 999, 9),
                        "NTE*ADD*" + "X".repeat(72),
                        "NTE*ADD*" + "X".repeat(73),
                        "limit of 80 characters"),
                arguments(new ReaderLimits(80, 13, 999, 999, 9), "NTE**A", "NTE**A~NTE**B", "limit of 13 segments"),
                arguments(new ReaderLimits(80, 99, 32, 999, 9), "NTE**A", "NTE*ADD*A", "limit of 32 elements"),
                arguments(
                        new ReaderLimits(80, 99, 999, length + 6, 9),
                        "NTE**A",
                        "NTE**AB",
                        "limit of " + (length + 6) + " characters"));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void aTransactionPassesAtALimitAndIsRefusedPastIt(ReaderLimits limits, String at, String past, String message) {
        String file = interchange(group(
                "IN",
                7,
                set("810", "0001", INVOICE.replace("~REF", "~" + past + "~REF")),
                set("810", "0002", INVOICE.replace("~REF", "~" + at + "~REF"))));

        ReadResult result = ReadResult.of(file.getBytes(UTF_8), limits);

        assertThat(result.soundness()).containsExactly(false, true);
        assertThat(result.errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains(message));
        assertThat(result.sets().get(0).body().first("BIG").get(2)).isEqualTo("INV1");
        assertThat(result.acknowledgment()).contains("AK5*R*5~");
    }

    @Test
    void anElementLongerThanStaedisBufferIsAFault() {
        assertThat(ReadResult.brief(ReadResult.transaction("810", INVOICE.replace("BELL", "É".repeat(5000)))))
                .containsExactly("AK403=5 4 N102");
    }

    @Test
    void warningsPastTheLimitAreCountedAndHideNoError() {
        String body = INVOICE.replace("~REF", "~ZZA*1~ZZB*1~ZZC*1~ZZD*1~REF").replace("10400", "104.00");

        TransactionSet transaction = ReadResult.of(
                        set("810", "0001", body).getBytes(UTF_8), new ReaderLimits(80, 99, 999, 999, 2))
                .sets()
                .get(0);

        assertThat(ReadResult.brief(transaction))
                .containsExactly("?AK304=1 3 ZZA", "?AK304=1 4 ZZB", "AK403=6 14 TDS01", "?IRREGULAR");
        assertThat(transaction.faults().get(3).message()).startsWith("2 more");
    }
}
