package org.billwright.ledger;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.billwright.ledger.db.DatabaseUrl;
import org.billwright.ledger.db.TestPostgres;

/** An empty place for a ledger. Closing it closes every ledger that was opened there, and removes it. */
public final class TestStore implements AutoCloseable {
    public enum Kind {
        SQLITE,
        POSTGRESQL
    }

    private final Kind kind;
    private final String place;
    private final List<Ledger> opened = new ArrayList<>();

    public TestStore(Kind kind) {
        this.kind = kind;
        try {
            this.place = kind == Kind.SQLITE
                    ? Files.createTempDirectory("billwright-data").toString()
                    : TestPostgres.shared().newLedger();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Kind kind() {
        return kind;
    }

    /** The folder or the URL. */
    public String place() {
        return place;
    }

    /** {@code --data=DIR} or {@code --database=URL}, for a command line. */
    public String option() {
        return (kind == Kind.SQLITE ? "--data=" : "--database=") + place;
    }

    /** The same one each time. */
    public synchronized Ledger ledger() {
        return opened.isEmpty() ? openAnother() : opened.get(0);
    }

    /** As a second process or node would. */
    public synchronized Ledger openAnother() {
        Ledger ledger = kind == Kind.SQLITE ? Ledger.open(Path.of(place)) : Ledger.open(DatabaseUrl.parse(place));
        opened.add(ledger);
        return ledger;
    }

    @Override
    public synchronized void close() {
        opened.forEach(Ledger::close);
        if (kind == Kind.SQLITE) {
            FileUtils.deleteQuietly(Path.of(place).toFile());
        } else {
            TestPostgres.shared().drop(place);
        }
    }
}
