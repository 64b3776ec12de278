package org.billwright.tables.sheets;

import java.io.IOException;
import java.io.Reader;
import org.apache.commons.io.input.ProxyReader;

/** Stops a row that never ends, which the parser would otherwise hold in memory whole. */
final class RowBoundedReader extends ProxyReader {
    static final int LONGEST_ROW = 1_000_000;

    private long sinceRowStart;

    RowBoundedReader(Reader text) {
        super(text);
    }

    void startRow() {
        sinceRowStart = 0;
    }

    @Override
    protected void afterRead(int characters) throws IOException {
        sinceRowStart += Math.max(characters, 0);
        if (sinceRowStart > LONGEST_ROW) {
            throw new EndlessRow();
        }
    }

    static final class EndlessRow extends IOException {
        private static final long serialVersionUID = 1L;
    }
}
