package org.billwright.ledger.db;

import java.net.URI;
import java.nio.file.Path;

/** Names files as SQLite reads them: https://sqlite.org/uri.html. */
final class SqliteUris {
    private SqliteUris() {}

    static String of(Path file) {
        return of(file.toAbsolutePath().toUri());
    }

    /** Java makes the server of a UNC path the URI's host, which SQLite refuses. It takes the server in the path. */
    static String of(URI file) {
        return file.getRawAuthority() == null
                ? file.toString()
                : "file:////" + file.getRawAuthority() + file.getRawPath();
    }

    static boolean isOnNetworkShare(Path file) {
        return file.toAbsolutePath().toUri().getRawAuthority() != null;
    }
}
