package org.billwright.x12.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.apache.commons.io.input.BoundedInputStream;

/** A file's characters, with a view of those to come and a count of lines. */
final class LookaheadReader implements Closeable {
    static final int END = -1;

    private final BoundedInputStream bytes;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private int next;
    private int limit;
    private long line = 1;

    /** Characters before the buffer. */
    private long passed;

    LookaheadReader(DecodedContent content, Charset charset) throws IOException {
        bytes = BoundedInputStream.builder().setInputStream(content.open()).get();
        reader = new InputStreamReader(bytes, charset);
    }

    int peek() {
        return next < limit || fill(1) ? buffer[next] : END;
    }

    int peek(int ahead) {
        return fill(ahead + 1) ? buffer[next + ahead] : END;
    }

    /** Up to this many of the characters to come. */
    String window(int length) {
        fill(length);
        return new String(buffer, next, Math.min(length, limit - next));
    }

    /** Passes the character that {@link #peek()} has shown. */
    void skip() {
        char c = buffer[next++];
        if (c == '\n' || (c == '\r' && peek() != '\n')) {
            line++;
        }
    }

    long line() {
        return line;
    }

    /** The number of characters that have been passed. */
    long offset() {
        return passed + next;
    }

    /** Moves on to the first offset, and reads from there to the second. Lines are not counted on the way. */
    Reader slice(long start, long end) {
        while (offset() < start && fill(1)) {
            next += (int) Math.min(limit - next, start - offset());
        }
        return new Reader() {
            @Override
            public int read(char[] into, int at, int length) {
                if (offset() >= end || !fill(1)) {
                    return END;
                }
                int count = (int) Math.min(Math.min(length, limit - next), end - offset());
                System.arraycopy(buffer, next, into, at, count);
                next += count;
                return count;
            }

            @Override
            public void close() {}
        };
    }

    long bytesRead() {
        return bytes.getCount();
    }

    private boolean fill(int wanted) {
        if (limit - next >= wanted) {
            return true;
        }
        System.arraycopy(buffer, next, buffer, 0, limit - next);
        passed += next;
        limit -= next;
        next = 0;
        try {
            while (limit < wanted) {
                int read = reader.read(buffer, limit, buffer.length - limit);
                if (read < 0) {
                    return false;
                }
                limit += read;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
