package org.billwright.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Opens each page of the two largest results once, on a server that has just started and shown its first page. */
final class ConsoleLatency {

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String server;

    private ConsoleLatency(String server) {
        this.server = server;
    }

    /** The remittance is for accounts that the ledger mostly lacks, so that most of its lines have a finding. */
    static void measure(Workshop workshop, Path ledger, Load invoices, Load remittance)
            throws IOException, InterruptedException {
        workshop.evaluate(invoices, ledger);
        String data = workshop.lastCopy().toString();
        Timing.of(workshop.billwright(
                "evaluate", remittance.file().toString(), "--data", data, "--set", "history=complete"));
        Process server = workshop.billwright("serve", "--port", "0", "--data", data)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(workshop.path("server.log").toFile())
                .start();
        try (BufferedReader out = server.inputReader()) {
            String greeting = out.readLine();
            new ConsoleLatency(greeting.substring(greeting.indexOf("http://")).strip())
                    .openAll(invoices.transactions());
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private void openAll(int size) throws IOException, InterruptedException {
        List<String> latest = Pattern.compile("/results/\\w+")
                .matcher(get("/"))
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

    private void time(String page, String path) throws IOException, InterruptedException {
        long start = System.nanoTime();
        get(path);
        System.out.printf("%s: %.2f s%n", page, (System.nanoTime() - start) / 1e9);
    }

    private String get(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(
                HttpRequest.newBuilder(URI.create(server + path)).build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IllegalStateException(path + " answered " + response.body());
        }
        return response.body();
    }
}
