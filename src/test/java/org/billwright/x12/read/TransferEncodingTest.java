package org.billwright.x12.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.x12.ReadResult;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.X12Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** X12 that a mail or AS2 gateway has left in quoted-printable or base64 (RFC 2045). */
class TransferEncodingTest {
    private static final String X12 = X12Text.invoices().replace("ISAAC BELL", "A=B ISAAC BELL");
    private static final String BASE64 = Base64.getMimeEncoder().encodeToString(X12.getBytes(StandardCharsets.UTF_8));
    private static final String QUOTED =
            X12.replace("=", "=3D").replace("\n", "").replaceAll("(?:=3D|[^=]){1,70}", "$0=\r\n");
    private static final String SIGNATURE = part("application/pkcs7-signature", "base64", "U0lHTkVE");

    static Stream<Arguments> encoded() {
        return Stream.of(
                Arguments.of("base64", BASE64),
                Arguments.of("base64", BASE64.replace("\r\n", "")),
                Arguments.of("quoted-printable", QUOTED),
                Arguments.of(
                        "quoted-printable",
                        X12.replace("=", "=3D")
                                .replace("*", "=7C")
                                .replace("\n", "")
                                .replaceAll("(?:=..|[^=]){1,25}", "$0=\n")),
                Arguments.of("base64", part("application/edi-x12", "BASE64", BASE64)),
                Arguments.of(
                        "quoted-printable",
                        multipart("b", part("application/edi-x12", "quoted-printable", QUOTED), SIGNATURE)),
                Arguments.of(
                        "base64",
                        multipart(
                                "outer",
                                multipart(
                                        "inner",
                                        part("text/plain", "7bit", "See attached."),
                                        part("application/octet-stream", "base64", BASE64)),
                                SIGNATURE)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("encoded")
    void itIsDecodedWithANote(String encoding, String file) {
        ReadResult result = ReadResult.of(file);

        assertThat(result.content()).isEqualTo(ReadResult.of(X12).content());
        assertThat(result.errors()).isEmpty();
        assertThat(result.notices())
                .singleElement()
                .extracting(SyntaxFault::message)
                .asString()
                .contains(encoding, "decoded");
    }

    @Test
    void everyPartWithX12IsReadAndTheOthersAreCounted() {
        ReadResult result = ReadResult.of(multipart(
                "b",
                part("application/edi-x12", "base64", BASE64),
                part("text/plain", "7bit", X12),
                part("text/html", "7bit", X12),
                SIGNATURE));

        assertThat(result.soundness()).containsExactly(true, true, true, true);
        assertThat(result.notices().get(0).message()).contains("2 other part(s)");
    }

    @Test
    void aPayloadThatWasDecodedUnderItsOldHeaderIsReadAsItIs() {
        assertThat(ReadResult.of(part("application/edi-x12", "base64", X12)).content())
                .isEqualTo(ReadResult.of(X12).content());
    }

    @Test
    void anEqualsSignMaySeparateElements() {
        assertThat(ReadResult.of(X12Text.invoices().replace('*', '=')).notices())
                .isEmpty();
    }

    @Test
    void aCutOffPayloadIsACutOffFile() {
        assertThat(ReadResult.of(BASE64.substring(0, BASE64.length() - 41)).soundness())
                .containsExactly(false, false);
    }

    @Test
    void whatHoldsNoX12IsStillRefused() {
        String nested = part("application/edi-x12", "base64", BASE64);
        for (int depth = 0; depth < 200; depth++) {
            nested = multipart("level" + depth + "x", nested);
        }

        assertThat(List.of("U0lHTkVE", multipart("b", SIGNATURE), nested))
                .allMatch(file -> ReadResult.of(file).unreadable());
    }

    private static String part(String type, String encoding, String body) {
        return "Content-Type: " + type + "\r\nContent-Transfer-Encoding: " + encoding + "\r\n\r\n" + body;
    }

    private static String multipart(String boundary, String... parts) {
        String line = "\r\n--" + boundary;
        return "Content-Type: multipart/mixed; boundary=" + boundary + "\r\n" + line + "\r\n"
                + String.join(line + "\r\n", parts) + line + "--\r\n";
    }
}
