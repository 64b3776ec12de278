package org.billwright.tables.sheets;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Stops a row that never ends, which a parser would otherwise hold in memory whole. */
final class RowBoundedStream extends ProxyInputStream {
    static final int MAX_ROW_LENGTH = 2_000_000;

    private long sinceRowStart;

    RowBoundedStream(InputStream bytes) {
        super(bytes);
    }

    void startRow() {
        sinceRowStart = 0;
    }

    boolean overrun() {
        return sinceRowStart > MAX_ROW_LENGTH;
    }

    @Override
    protected void afterRead(int bytes) throws IOException {
        sinceRowStart += Math.max(bytes, 0);
        if (overrun()) {
            throw new IOException("a row is longer than " + MAX_ROW_LENGTH + " bytes");
        }
    }
}
