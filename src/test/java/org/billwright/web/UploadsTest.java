package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.billwright.web.TestServer.Answer;
import org.billwright.web.TestServer.Part;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Uploads;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadsTest {
    private static final int LIMIT = 300_000;
    private static final List<Path> SPOOLED = Collections.synchronizedList(new ArrayList<>());

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(
                data,
                app -> routes -> routes.post(
                        "/echo",
                        ctx -> {
                            try (Uploads uploads = Uploads.receive(ctx, LIMIT, "utility")) {
                                uploads.all().forEach(upload -> SPOOLED.add(upload.file()));
                                ctx.header("Utility", String.join(" ", uploads.fields("utility")))
                                        .header("Name", uploads.only().name())
                                        .result(Files.readAllBytes(
                                                uploads.only().file()));
                            }
                        },
                        Permission.ANYONE));
    }

    @Test
    void aBodyAtTheLimitIsTakenAndOneByteMoreIsNot() {
        assertThat(undeclared(new byte[LIMIT], "text/plain").bytes()).hasSize(LIMIT);
        assertThat(server.post("/echo", new byte[LIMIT]).bytes()).hasSize(LIMIT);
        assertThat(undeclared(new byte[LIMIT + 1], "text/plain").problem(413))
                .contains("300,000 bytes", "--max-upload");
    }

    @Test
    void aFormHasTheSameLimit() {
        String form =
                "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n" + "x".repeat(LIMIT) + "\r\n--b--\r\n";

        assertThat(undeclared(form.getBytes(UTF_8), "multipart/form-data; boundary=b")
                        .problem(413))
                .contains("300,000 bytes");
    }

    @Test
    void aDeclaredLengthPastTheLimitIsRefusedUnread() throws IOException {
        assertThat(server.raw("POST /echo HTTP/1.1", "Host: localhost", "Content-Length: " + (LIMIT + 1)))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void aClientThatHangsUpGetsNoResult() throws IOException {
        assertThat(server.raw("POST /echo HTTP/1.1", "Host: localhost", "Content-Length: 100"))
                .startsWith("HTTP/1.1 400")
                .contains("broke off");
    }

    @Test
    void aFormsFileArrivesByteForByteWithoutItsFolder() {
        byte[] file = new byte[LIMIT - 1000];
        Random random = new Random(1);
        for (int i = 0; i < file.length; i++) {
            file[i] = (byte) "\r\n-x".charAt(random.nextInt(4));
        }

        Answer answer = server.postForm("/echo", Part.file("in/a.x12", file));

        assertThat(answer.bytes()).isEqualTo(file);
        assertThat(answer.header("Name")).isEqualTo("a.x12");
    }

    @Test
    void aFormMayHaveTheShortFieldsThatTheRouteNames() {
        Part file = Part.file("a.x12", "ISA".getBytes(UTF_8));

        Answer answer = server.postForm("/echo", utility("one"), file, utility(" "), utility("two"));

        assertThat(answer.header("Utility")).isEqualTo("one two");
        assertThat(answer.text()).isEqualTo("ISA");
        assertThat(server.postForm("/echo", utility("x".repeat(64 * 1024 + 1)), file)
                        .problem(413))
                .contains("64 KB");
    }

    @Test
    void aFormThatIsNotOneWholeFileIsRefused() {
        byte[] cut = "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\nISA*00".getBytes(UTF_8);

        assertThat(undeclared(cut, "multipart/form-data; boundary=b").problem(400))
                .contains("cannot be read");
        assertThat(server.postForm("/echo", new Part("dryRun", "", cut)).problem(400))
                .contains("options in the query");
        assertThat(server.postForm("/echo", Part.file("a", cut), Part.file("b", cut))
                        .problem(400))
                .contains("2 files");
        assertThat(SPOOLED).isNotEmpty().noneMatch(Files::exists);
    }

    private static Part utility(String value) {
        return new Part("utility", "", value.getBytes(UTF_8));
    }

    /** Sent in chunks, so that the server cannot know the length beforehand. */
    private static Answer undeclared(byte[] body, String type) {
        return server.send(server.request("/echo")
                .header("Content-Type", type)
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));
    }
}
