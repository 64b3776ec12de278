package org.billwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Measures the rows of docs/reference/performance.md that are named as arguments, or all of them. */
final class Benchmark {
    private static final int ACCOUNTS = Integer.getInteger("accounts", 100_000);
    private static final int RUNS = Integer.getInteger("runs", 3);

    private enum Row {
        INVOICES,
        REMITTANCE,
        INTERVALS,
        COLD,
        REST,
        CONSOLE,
        TABLES,
        SCALE,
        YEAR,
        NODES
    }

    private final ProcessLauncher launcher;
    private final BillingDay day;
    private final GeneratedFile invoices;
    private final Path ledger;

    private Benchmark(Path folder) throws IOException, InterruptedException {
        launcher = new ProcessLauncher(folder);
        day = new BillingDay(Long.getLong("seed", 1), folder);
        invoices = day.invoices(0, ACCOUNTS);
        ledger = launcher.ledger(day.history(ACCOUNTS));
    }

    public static void main(String[] args) throws Exception {
        List<Row> rows = args.length == 0
                ? List.of(Row.values())
                : Stream.of(args)
                        .map(name -> Row.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        Path folder = Path.of("target", "benchmark");
        FileUtils.deleteDirectory(folder.toFile());
        Files.createDirectories(folder);
        System.out.printf(
                "%d cores, Java %s, median of %d runs%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version(), RUNS);
        Benchmark benchmark = new Benchmark(folder);
        for (Row row : rows) {
            benchmark.measure(row);
        }
    }

    private void measure(Row row) throws Exception {
        switch (row) {
            case INVOICES -> {
                againstYardstick("%,d invoices".formatted(ACCOUNTS), invoices, ledger);
                long before = FileUtils.sizeOfDirectory(ledger.toFile());
                long after = FileUtils.sizeOfDirectory(launcher.lastCopy().toFile());
                System.out.printf(
                        "Ledger: %d bytes for an account's enrollment and usage, %d for its invoice%n",
                        before / ACCOUNTS, (after - before) / ACCOUNTS);
            }
            case REMITTANCE -> {
                BillingDay.Work purchase = day.purchase(ACCOUNTS);
                againstYardstick(
                        "One 820 of %,d lines".formatted(ACCOUNTS),
                        purchase.measured(),
                        launcher.ledger(purchase.history()),
                        "--set",
                        "history=complete");
            }
            case INTERVALS ->
                againstYardstick("%,d interval 867s".formatted(ACCOUNTS / 100), day.intervals(ACCOUNTS / 100), ledger);
            case COLD -> {
                cold("evaluate", "samples/ny-clean/04-bill-ready-invoices.x12");
                cold("scenarios", "--utility", "example-ny");
            }
            case REST ->
                System.out.printf("One invoice over REST: %.1f ms%n", RestLatency.medianMillis(launcher, ledger, day));
            case CONSOLE ->
                ConsoleLatency.measure(
                        launcher, ledger, invoices, day.purchase(ACCOUNTS).measured());
            case TABLES -> {
                String tables =
                        ManyUtilities.write(launcher.path("tables"), 1000).toString();
                compare(
                        "Tables with 1,000 utilities",
                        () -> launcher.evaluate(invoices, ledger, "--tables", tables),
                        "the shipped tables",
                        () -> launcher.evaluate(invoices, ledger));
            }
            case YEAR -> {
                BillingDay.Work year = day.afterAYear(ACCOUNTS / 10);
                Path deep = launcher.ledger(year.history());
                GeneratedFile first = day.invoices(0, ACCOUNTS / 10);
                compare(
                        "%,d invoices after a year of history".formatted(ACCOUNTS / 10),
                        () -> launcher.evaluate(year.measured(), deep),
                        "their first month",
                        () -> launcher.evaluate(first, ledger));
                System.out.printf(
                        "Ledger: %d bytes for an account's year%n",
                        FileUtils.sizeOfDirectory(deep.toFile()) / (ACCOUNTS / 10));
            }
            case NODES -> nodes();
            case SCALE -> {
                Path large = launcher.ledger(day.history(10 * ACCOUNTS));
                GeneratedFile many = day.invoices(0, 10 * ACCOUNTS);
                compare(
                        "A ledger ten times as large",
                        () -> launcher.evaluate(invoices, large),
                        "the usual ledger",
                        () -> launcher.evaluate(invoices, ledger));
                compare(
                        "Ten times the invoices",
                        () -> launcher.evaluate(many, large),
                        "one day's",
                        () -> launcher.evaluate(invoices, ledger));
            }
        }
    }

    private void nodes() throws Exception {
        String url = System.getProperty("database");
        if (url == null) {
            System.out.println("Nodes: not measured. Name a PostgreSQL database with -Ddatabase=jdbc:postgresql://...");
            return;
        }
        List<GeneratedFile> files = new ArrayList<>();
        for (int first = 0; first < ACCOUNTS; first += BillingDay.RUN) {
            files.add(day.invoices(first, Math.min(ACCOUNTS, first + BillingDay.RUN)));
        }
        for (int nodes = 1; nodes <= 2; nodes++) {
            Cluster.Outcome outcome = new Cluster(launcher, url).record(nodes, ledger, files);
            System.out.printf(
                    "%d files on %d node(s) and PostgreSQL: %.1f s, %d bytes for an invoice%n",
                    files.size(), nodes, outcome.seconds(), outcome.bytesAdded() / ACCOUNTS);
        }
    }

    private void againstYardstick(String work, GeneratedFile load, Path history, String... options) throws Exception {
        compare(
                "%s (%d MB)".formatted(work, Files.size(load.file()) / 1_000_000),
                () -> launcher.evaluate(load, history, options),
                "the yardstick",
                () -> launcher.yardstick(load));
    }

    /** The two take turns, so that a machine which slows down for a while slows both. */
    private static void compare(String work, Callable<Timing> measured, String base, Callable<Timing> baseline)
            throws Exception {
        List<Timing> own = new ArrayList<>();
        List<Timing> other = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            other.add(baseline.call());
            own.add(measured.call());
        }
        Timing median = Timing.median(own);
        double against = Timing.median(other).seconds();
        System.out.printf(
                "%s: %.1f s, %.2f x %s (%.1f s), peak %d MB%n",
                work, median.seconds(), median.seconds() / against, base, against, median.peakMegabytes());
    }

    private void cold(String... arguments) throws IOException, InterruptedException {
        List<Timing> runs = new ArrayList<>();
        for (int run = 0; run < 2 * RUNS + 1; run++) {
            runs.add(Timing.of(launcher.billwright(arguments)));
        }
        Timing median = Timing.median(runs);
        System.out.printf("%s from cold: %.2f s, peak %d MB%n", arguments[0], median.seconds(), median.peakMegabytes());
    }
}
