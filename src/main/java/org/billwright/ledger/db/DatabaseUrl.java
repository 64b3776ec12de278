package org.billwright.ledger.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** Where a PostgreSQL database is, as psql or JDBC writes it. Its text, and every message about it, holds no password. */
public final class DatabaseUrl {
    private static final String SCHEME = "(?:jdbc:)?postgres(?:ql)?:";
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";
    private static final Pattern FORM = Pattern.compile(SCHEME + "//(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
            + "(?<place>" + HOST + "(?:," + HOST + ")*/[^/?@&;=]+)(?:\\?(?<query>.*))?");
    private static final Pattern IN_TEXT = Pattern.compile("(?i)(" + SCHEME + "/+)[^\\s'\"]*[^\\s'\".,]");

    private final String place;
    private final Map<PGProperty, String> settings = new EnumMap<>(PGProperty.class);

    private DatabaseUrl(String place) {
        this.place = place;
    }

    /** Without a password of its own it takes PGPASSWORD, and failing that the driver reads ~/.pgpass. */
    public static DatabaseUrl parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw malformed("must have the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE");
        }
        DatabaseUrl url = new DatabaseUrl(parts.group("place"));
        url.set(PGProperty.PASSWORD, System.getenv("PGPASSWORD"));
        url.set(PGProperty.USER, decoded(parts.group("user")));
        url.set(PGProperty.PASSWORD, decoded(parts.group("password")));
        String[] parameters = Objects.toString(parts.group("query"), "").split("&", -1);
        for (int i = 0; i < parameters.length; i++) {
            String[] pair = parameters[i].split("=", 2);
            PGProperty property = PGProperty.forName(pair[0]);
            if (property != null && pair.length == 2) {
                url.set(property, decoded(pair[1]));
            } else if (!parameters[i].isEmpty()) {
                // Its name is not repeated, since it may be the rest of a password.
                throw malformed("has a parameter, number " + (i + 1)
                        + " after the ?, that PostgreSQL's JDBC driver does not know");
            }
        }
        return url;
    }

    public static boolean resembles(String text) {
        return IN_TEXT.matcher(text).lookingAt();
    }

    /** For text that may quote a command line. Of any such URL in it, only the scheme is left, unless it is bare. */
    public static String hiddenIn(String text) {
        return IN_TEXT.matcher(text)
                .replaceAll(
                        url -> url.group().matches(".*[@?].*") && !url.group().contains("USER:PASSWORD@HOST")
                                ? "$1..."
                                : "$0");
    }

    /** The host and the database alone. */
    @Override
    public String toString() {
        return "postgresql://" + place;
    }

    public PGSimpleDataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl("jdbc:" + this);
        } catch (IllegalArgumentException e) {
            throw malformed("has a port or a database name that cannot be");
        }
        source.setApplicationName("billwright");
        source.setTcpKeepAlive(true);
        source.setLoginTimeout(20);
        source.setSocketTimeout(Math.toIntExact(Math.min(
                Duration.ofMillis(Database.waitMillis()).plusMinutes(10).toSeconds(), Integer.MAX_VALUE / 1000)));
        source.setDefaultRowFetchSize(1000);
        source.setReWriteBatchedInserts(true);
        settings.forEach(source::setProperty);
        // The server's details quote rows, and so account numbers.
        source.setLogServerErrorDetail(false);
        return source;
    }

    private void set(PGProperty property, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            settings.put(property, value);
        }
    }

    private static @Nullable String decoded(@Nullable String text) {
        try {
            return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw malformed("has a % that two hexadecimal digits do not follow");
        }
    }

    private static BillwrightException malformed(String fault) {
        return BillwrightException.invalid(
                "The database's URL " + fault + ". In a password, write % as %25, / as %2F, ? as %3F and & as %26.");
    }
}
