package org.billwright.x12.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.INVOICE;
import static org.billwright.x12.X12Text.group;
import static org.billwright.x12.X12Text.interchange;
import static org.billwright.x12.X12Text.invoice;
import static org.billwright.x12.X12Text.set;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.x12.ReadResult;
import org.billwright.x12.X12Characters;
import org.billwright.x12.X12Text;
import org.billwright.x12.write.InterchangeWriter.WrittenTransaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcknowledgmentWriterTest {
    private static final String CLEAN = X12Text.invoices();

    @Test
    void theReplySwapsThePartiesAndLocatesEachError() {
        String faulty = INVOICE.replace("20260203*INV1", "20260230*").replace("~TDS*10400", "");

        String reply = ReadResult.of(interchange(group("IN", 7, invoice("0001"), set("810", "0002", faulty))))
                .acknowledgment();

        assertThat(reply).isEqualTo("""
                ISA*00*          *00*          *14*990000001ABCD  *01*990000101      *260204*1030*U*00401*000000500*0*P*>~
                GS*FA*UTILITY*SUPPLIER*20260204*1030*500*X*004010~
                ST*997*0001~
                AK1*IN*7~
                AK2*810*0001~
                AK5*A~
                AK2*810*0002~
                AK3*BIG*2**8~
                AK4*1**8*20260230~
                AK4*2**1~
                AK3*TDS*10**3~
                AK5*R*5~
                AK9*P*2*2*1~
                SE*12*0001~
                GE*1*500~
                IEA*1*000000500~
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        INV1             | INV2          | AK1*IN*7 AK2*810*0001 AK5*A AK2*810*0002 AK5*A AK9*A*2*2*2
        EU*ENC001        | *ENC001       | AK1*IN*7 AK2*810*0001 AK5*A AK2*810*0002 AK5*A AK9*A*2*2*2
        ST*810           | ST*210        | AK1*IN*7 AK2*210*0001 AK5*A AK2*210*0002 AK5*A AK9*A*2*2*2
        CTT*1            | ZZZ*1         | AK1*IN*7 AK2*810*0001 AK3*ZZZ*11**1 AK5*E*5 AK2*810*0002 AK3*ZZZ*11**1 AK5*E*5 AK9*E*2*2*2
        SE*12            | SE*11         | AK1*IN*7 AK2*810*0001 AK5*R*4 AK2*810*0002 AK5*R*4 AK9*R*2*2*0
        GE*2*7           | GE*3*8        | AK1*IN*7 AK9*R*3*2*0*5*4
        GE*2*7~          | ''            | AK1*IN*7 AK9*R*2*2*0*3
        IEA*1*000000042~ | ''            | TA1*000000042*260203*0915*R*023 AK1*IN*7 AK9*R*2*2*0
        *0*P*            | *1*P*         | TA1*000000042*260203*0915*A*000 AK1*IN*7 AK2*810*0001 AK5*A AK2*810*0002 AK5*A AK9*A*2*2*2
        401*000000042*0  | 410*000000042*1 | TA1*000000042*260203*0915*E*017 AK1*IN*7 AK2*810*0001 AK5*A AK2*810*0002 AK5*A AK9*A*2*2*2
        """)
    void saysWhatBecameOfEachPart(String original, String changed, String expected) {
        assertThat(verdicts(ReadResult.of(CLEAN.replace(original, changed)).acknowledgment()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FA", "IN"})
    void a997IsNeverAcknowledgedButItsEnvelopeMayBe(String kind) {
        String file = interchange(group(kind, 7, set("997", "0001", "AK1*IN*1~AK9*A*1*1*1")));

        assertThat(ReadResult.of(file).acknowledgment()).isEmpty();
        assertThat(ReadResult.of(file.replace("*0*P*", "*1*P*")).acknowledgment())
                .endsWith(">~\nTA1*000000042*260203*0915*A*000~\nIEA*0*000000500~\n");
    }

    @Test
    void keepsTheDelimitersVersionAndTestFlag() {
        String file = CLEAN.replace("U*00401", "^*00501")
                .replace("004010", "005010")
                .replace("*P*>", "*T*:")
                .replace('*', '|')
                .replace("~\n", "!");

        String reply = ReadResult.of(file.replaceAll(" +\\|", "|")).acknowledgment();

        assertThat(reply.substring(0, 106)).endsWith("|^|00501|000000500|0|T|:!");
        assertThat(reply).contains("|X|005010!ST|997|0001!");
    }

    @Test
    void aDelimiterOutsideAsciiKeepsItsByte() {
        Charset windows = Charset.forName("windows-1252");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AcknowledgmentWriter acknowledger =
                new AcknowledgmentWriter(ReadResult.from(1), ReadResult.NOW, received -> out);

        ReadResult.of(CLEAN.replace('~', '…').getBytes(windows)).events().forEach(acknowledger::accept);

        assertThat(out.toByteArray()[105]).isEqualTo((byte) 0x85);
        assertThat(ReadResult.valid(out.toByteArray(), windows)).contains("AK9*A*2*2*2…");
    }

    @ParameterizedTest
    @ValueSource(chars = {'*', '>', '~'})
    void theReplyIsValidWhicheverMarkThePartnerChose(char delimiter) {
        for (char mark = 0; mark < 0xb0; mark++) {
            if (X12Characters.canDelimit(mark) && CLEAN.indexOf(mark) < 0) {
                assertThat(ReadResult.of(CLEAN.replace(delimiter, mark))
                                .acknowledgment()
                                .replaceAll("[^A-Z0-9]", ""))
                        .as("U+%04X", (int) mark)
                        .contains("AK9A222");
            }
        }
    }

    @Test
    void eachGroupGetsIts997AndTheCallerItsNumbers() {
        ReadResult result =
                ReadResult.of(interchange(group("IN", 7, invoice("0001")), group("IN", 8, invoice("0001"))) + CLEAN);
        AcknowledgmentWriter acknowledger =
                new AcknowledgmentWriter(ReadResult.from(500), ReadResult.NOW, received -> new ByteArrayOutputStream());

        assertThat(result.events().stream().map(acknowledger::accept).filter(Objects::nonNull))
                .containsExactly(
                        new WrittenTransaction("000000500", "500", "0001"),
                        new WrittenTransaction("000000500", "501", "0001"),
                        new WrittenTransaction("000000502", "502", "0001"));
        assertThat(result.acknowledgment()).containsSubsequence("AK1*IN*7", "AK1*IN*8", "IEA*2*", "AK1*IN*7", "IEA*1*");
    }

    private static String verdicts(String reply) {
        return reply.lines()
                .filter(line -> line.startsWith("AK") || line.startsWith("TA1"))
                .collect(Collectors.joining(" "))
                .replace("~", "");
    }

    @Test
    void aGroupOfAVersionThatIsNotReadIsRefused() {
        assertThat(ReadResult.of(X12Text.invoices().replace("*004010", "*005010"))
                        .acknowledgment())
                .contains("AK9*R*2*2*0*2~")
                .doesNotContain("AK5");
    }

    @Test
    void an824OfAnotherVersionIsReadAndSoAccepted() {
        String file = X12Text.interchange(
                X12Text.group("AG", 7, X12Text.set("824", "0001", "BGN*11*A1*20260203~OTI*TR*TN*INV1")));

        assertThat(ReadResult.of(file.replace("*004010", "*005010")).acknowledgment())
                .contains("AK9*A*1*1*1~");
    }
}
