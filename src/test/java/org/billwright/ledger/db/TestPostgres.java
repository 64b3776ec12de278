package org.billwright.ledger.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.billwright.kit.SkipNotice;
import org.billwright.ledger.Await;
import org.billwright.ledger.Ledger;
import org.junit.jupiter.api.Assumptions;

/** A PostgreSQL server of the tests' own, in a temporary folder and on a loopback port. It ends with this process. */
public final class TestPostgres implements AutoCloseable {
    public static final String PASSWORD = "s3cret-of-the-tests";

    /** {@code required} fails the tests that need PostgreSQL where it is missing, and {@code off} skips them. */
    private static final String PROPERTY = "billwright.test.postgresql";

    /** The shell outlives a killed test run just long enough to see its input end, and stops the server. */
    private static final String WHILE_INPUT_LASTS = "\"$@\" & read -r line; kill -QUIT $!; wait";

    private static final Optional<Path> PROGRAMS = programs();
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static TestPostgres shared;

    private final AtomicInteger databases = new AtomicInteger();
    private final Path folder;
    private final int port;
    private Process server;

    private TestPostgres() throws IOException {
        folder = Files.createTempDirectory("billwright-postgresql");
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        if (ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process initdb = launch(List.of(
                program("initdb"),
                "--pgdata=data",
                "--username=billwright",
                "--pwfile=" + password,
                "--auth=password",
                "--encoding=UTF8",
                "--no-locale",
                "--no-sync"));
        assertThat(initdb.onExit().join().exitValue()).as(this::log).isZero();
        start();
        execute("create database empty_ledger");
        Ledger.open(DatabaseUrl.parse(url("empty_ledger"))).close();
    }

    /** Skips or fails the calling test where PostgreSQL is not installed. */
    public static synchronized TestPostgres shared() {
        assumeInstalled();
        if (shared == null) {
            try {
                shared = new TestPostgres();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    static void assumeInstalled() {
        if (PROGRAMS.isEmpty() && System.getProperty(PROPERTY, "").equals("required")) {
            throw new AssertionError("PostgreSQL's initdb is neither in /usr/lib/postgresql nor on the PATH.");
        }
        Assumptions.assumeTrue(PROGRAMS.isPresent(), "PostgreSQL is not installed");
    }

    /** The URL of a new database with no tables. */
    public String newDatabase(String clauses) {
        String name = "ledger_" + databases.incrementAndGet();
        execute("create database " + name + " " + clauses);
        return url(name);
    }

    /** The URL of a new database with the ledger's tables, which is quicker than migrating one. */
    public String newLedger() {
        return newDatabase("template empty_ledger");
    }

    /** Stops at once, with no checkpoint, as after a crash. */
    public void stop() {
        try {
            server.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.onExit().join();
    }

    public void start() {
        server = launch(List.of(
                "sh",
                "-c",
                WHILE_INPUT_LASTS,
                "sh",
                program("postgres"),
                "-D",
                "data",
                "-p",
                String.valueOf(port),
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--fsync=off",
                "--full_page_writes=off",
                "--shared_buffers=64MB"));
        Await.until("PostgreSQL takes connections", () -> {
            assertThat(server.isAlive()).as(this::log).isTrue();
            try (Connection connection = connect()) {
                return true;
            } catch (SQLException e) {
                return false;
            }
        });
    }

    @Override
    public void close() {
        stop();
        FileUtils.deleteQuietly(folder.toFile());
    }

    public void drop(String url) {
        execute("drop database " + url.substring(url.lastIndexOf('/') + 1) + " with (force)");
    }

    private String url(String database) {
        return "postgresql://billwright:" + PASSWORD + "@127.0.0.1:" + port + "/" + database;
    }

    private Connection connect() throws SQLException {
        return DatabaseUrl.parse(url("postgres")).source().getConnection();
    }

    private void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** PostgreSQL refuses to run as root. */
    private Process launch(List<String> command) {
        List<String> words = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups") : List.of());
        words.addAll(command);
        try {
            ProcessBuilder builder = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String log() {
        try {
            return Files.readString(folder.resolve("log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String program(String name) {
        return PROGRAMS.orElseThrow().resolve(name).toString();
    }

    private static Optional<Path> programs() {
        File[] debian = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        Optional<Path> found = Stream.concat(
                        Arrays.stream(debian)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Arrays.stream(Objects.toString(System.getenv("PATH"), "")
                                        .split(File.pathSeparator))
                                .map(Path::of))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")) && Files.isExecutable(bin.resolve("postgres")))
                .filter(bin -> !System.getProperty(PROPERTY, "").equals("off"))
                .findFirst();
        if (found.isEmpty()) {
            SkipNotice.print("SKIPPED: every test on PostgreSQL, which is not installed or is turned off."
                    + " Their SQLite halves run. See CONTRIBUTING.md.");
        }
        return found;
    }
}
