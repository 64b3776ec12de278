package org.billwright.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Opens each page of the two largest results once, on a server that has just started and shown its first page. */
final class ConsoleLatency {
    private final BenchmarkServer server;

    private ConsoleLatency(BenchmarkServer server) {
        this.server = server;
    }

    /** The remittance is for accounts that the ledger mostly lacks, so that most of its lines have a finding. */
    static void measure(ProcessLauncher launcher, Path ledger, GeneratedFile invoices, GeneratedFile remittance)
            throws IOException, InterruptedException {
        launcher.evaluate(invoices, ledger);
        String data = launcher.lastCopy().toString();
        Timing.of(launcher.billwright(
                "evaluate", remittance.file().toString(), "--data", data, "--set", "history=complete"));
        try (BenchmarkServer server = new BenchmarkServer(launcher, "--data=" + data)) {
            new ConsoleLatency(server).openAll(invoices.transactions());
        }
    }

    private void openAll(int size) {
        List<String> latest = Pattern.compile("/results/\\w+")
                .matcher(server.get("/"))
                .results()
                .map(link -> link.group())
                .toList();
        String remittance = latest.get(0);
        String invoices = latest.get(1);
        time("The result of the invoices", invoices);
        time("Its last page", invoices + "?page=" + size);
        time("Its last transaction", invoices + "/transactions/" + size);
        time("The result of the 820", remittance);
        time("The 820", remittance + "/transactions/1");
        time("Its last lines", remittance + "/transactions/1?lines=" + size);
        time("A search by code", "/history?code=SUM");
        time("The overview", "/overview");
        time("The list of accounts", "/accounts");
        time("The exceptions, with their pass over the ledger", "/exceptions?page=1");
        time("Their second page", "/exceptions?page=2");
    }

    private void time(String page, String path) {
        long start = System.nanoTime();
        server.get(path);
        System.out.printf("%s: %.2f s%n", page, (System.nanoTime() - start) / 1e9);
    }
}
