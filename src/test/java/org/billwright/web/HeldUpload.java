package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.stream.Collectors;

/** A POST that the server has begun to serve, and whose body is sent only when the test says so. */
public final class HeldUpload implements AutoCloseable {
    private final Socket socket;
    private final BufferedReader answer;
    private final byte[] body;

    public HeldUpload(URI server, String path, byte[] body) throws IOException {
        this.socket = new Socket(server.getHost(), server.getPort());
        this.answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        this.body = body;
        socket.getOutputStream()
                .write(("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                                + "Expect: 100-continue\r\nContent-Length: " + body.length + "\r\n\r\n")
                        .getBytes(UTF_8));
        assertThat(answer.readLine()).contains("100 Continue");
    }

    /** Sends the body, and gives the whole response. */
    public String finish() throws IOException {
        socket.getOutputStream().write(body);
        return answer.lines().collect(Collectors.joining("\n"));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
