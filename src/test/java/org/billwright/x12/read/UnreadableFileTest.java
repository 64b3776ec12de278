package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.x12.X12Text.ISA;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.billwright.x12.ReadResult;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnreadableFileTest {
    static Stream<Arguments> files() {
        return Stream.of(
                arguments("", "is empty"),
                arguments("\u00ef\u00bb\u00bf \r\n", "is empty"),
                arguments("%PDF-1.7\n" + X12Text.invoices(), "a PDF document"),
                arguments("PK\u0003\u0004\u0014\0[Content_Types].xml", "spreadsheet"),
                arguments("\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1", "Excel spreadsheet"),
                arguments("\u001f\u008b\b\0", "gzip"),
                arguments("-----BEGIN PGP MESSAGE-----\n\nhQEMA5", "Decrypt it first"),
                arguments("\u0085\u0001\f\u0003\u00a7", "PGP-encrypted"),
                arguments("UNA:+.? 'UNB+UNOC:3+A+B+260203:0915+1'", "EDIFACT"),
                arguments("\u00ef\u00bb\u00bf\nUNB+UNOC:3+A+B+260203:0915+1'", "EDIFACT"),
                arguments("account,amount\n1,2\n", "begins \"account,amount 1,2\""),
                arguments(ISA.substring(0, 60), "ISA segment at line 1 is cut off"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("files")
    void theOnlyEventSaysWhatTheFileIs(String bytes, String expected) {
        ReadResult result = ReadResult.of(bytes.getBytes(ISO_8859_1));

        assertThat(result.unreadable()).isTrue();
        assertThat(result.events()).hasSize(1);
        assertThat(result.errors().get(0).kind()).isEqualTo(SyntaxFaultKind.NOT_X12);
        assertThat(result.errors().get(0).message()).contains(expected);
    }

    @Test
    void aFileThatIsSignedButNotEncryptedIsRead() {
        ReadResult result = ReadResult.of(
                "-----BEGIN PGP SIGNED MESSAGE-----\n\n" + X12Text.invoices() + "-----BEGIN PGP SIGNATURE-----\n");

        assertThat(result.unreadable()).isFalse();
        assertThat(result.soundness()).containsExactly(true, true);
    }
}
