package org.billwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Servers that share a schema of their own in PostgreSQL, and clients that send them a day's files side by side. */
final class Cluster {
    private static final int CLIENTS = 4;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ProcessLauncher launcher;
    private final String jdbcUrl;
    private final String schema = "benchmark_" + ProcessHandle.current().pid();

    record Outcome(double seconds, long bytesAdded) {}

    Cluster(ProcessLauncher launcher, String jdbcUrl) {
        this.launcher = launcher;
        this.jdbcUrl = jdbcUrl;
    }

    Outcome record(int nodeCount, Path history, List<GeneratedFile> files) throws Exception {
        String database = "--database=" + jdbcUrl + (jdbcUrl.contains("?") ? "&" : "?") + "currentSchema=" + schema;
        List<BenchmarkServer> nodes = new ArrayList<>();
        execute("create schema " + schema);
        try {
            Timing.of(launcher.billwright("copy", "--data=" + history, database));
            long before = bytes();
            while (nodes.size() < nodeCount) {
                nodes.add(new BenchmarkServer(launcher, database));
            }
            return new Outcome(send(files, nodes), bytes() - before);
        } finally {
            nodes.forEach(BenchmarkServer::close);
            execute("drop schema " + schema + " cascade");
        }
    }

    private static double send(List<GeneratedFile> files, List<BenchmarkServer> nodes) throws Exception {
        List<Callable<String>> posts = new ArrayList<>();
        for (GeneratedFile file : files) {
            BenchmarkServer server = nodes.get(posts.size() % nodes.size());
            posts.add(() -> server.record(Files.readAllBytes(file.file())));
        }
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            long start = System.nanoTime();
            List<Future<String>> results = clients.invokeAll(posts);
            double seconds = (System.nanoTime() - start) / 1e9;
            for (int i = 0; i < files.size(); i++) {
                verify(files.get(i), results.get(i).get());
            }
            return seconds;
        } finally {
            clients.shutdown();
        }
    }

    private static void verify(GeneratedFile load, String result) throws IOException {
        JsonNode counts = JSON.readTree(result).get("counts");
        int rejects = load.rejects().size();
        if (counts.get("rejected").asInt() != rejects
                || counts.get("accepted").asInt() != load.transactions() - rejects) {
            throw new IllegalStateException(load.file() + " has " + rejects + " faults, but got " + counts);
        }
    }

    private long bytes() throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement();
                ResultSet size = statement.executeQuery(
                        "select sum(pg_total_relation_size(oid)) from pg_class where relkind = 'r' and relnamespace = '"
                                + schema + "'::regnamespace")) {
            size.next();
            return size.getLong(1);
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
