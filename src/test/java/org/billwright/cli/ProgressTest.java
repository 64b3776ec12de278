package org.billwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.billwright.cli.terminal.ProgressLine;
import org.billwright.cli.terminal.Terminal;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;

class ProgressTest {
    /** A second passes each time it is read. */
    private static final class Ticking extends Clock {
        private Instant now = Instant.EPOCH;

        @Override
        public Instant instant() {
            now = now.plusSeconds(1);
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }

    @Test
    void aLongFileShowsProgressThatIsThenWiped() {
        String line = "big.x12: 25%, 12,000 transactions";

        assertThat(shown(new Ticking(), true)).endsWith(line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void nothingShowsInALogOrForAShortFile() {
        assertThat(shown(new Ticking(), false)).isEmpty();
        assertThat(shown(TestServer.CLOCK, true)).isEmpty();
    }

    private static String shown(Clock clock, boolean watched) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, clock, watched);
        new ProgressLine(terminal, "big.x12").progress(0.25, 12_000);
        terminal.status("");
        return err.toString(UTF_8);
    }
}
