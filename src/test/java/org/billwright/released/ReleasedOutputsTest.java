package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.cli.Cli;
import org.billwright.web.ApiClient;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The released CSV columns and metrics. */
class ReleasedOutputsTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandKeepsItsCsvColumns() throws IOException {
        Path data = ReleaseFixtures.dataFolderIn(folder);
        Files.copy(ReleaseFixtures.FOLDER.resolve("roster.csv"), folder.resolve("roster.csv"));

        for (String line : ReleaseFixtures.lines("csv-of-commands.txt")) {
            String[] commandAndHeader = line.split(" => ", 2);
            Stream<String> words = Arrays.stream(commandAndHeader[0].split(" ", -1))
                    .map(word -> word.replace("{folder}", folder.toString())
                            .replace("{workbook}", ReleaseFixtures.WORKBOOK.toString()));
            Cli.Run run = Cli.billwright(Stream.concat(words, Stream.of("--format", "csv", "--data", data))
                    .toArray());

            assertThat(run.out()).as("%s: %s", commandAndHeader[0], run.err()).isNotEmpty();
            assertColumnsKept(commandAndHeader[0], run.out(), commandAndHeader[1]);
        }
    }

    @Test
    void everyRouteKeepsItsCsvColumns() throws IOException {
        try (TestServer server = TestServer.in(ReleaseFixtures.dataFolderIn(folder))) {
            ApiClient client = ReleaseFixtures.billingDesk(server);
            for (String line : ReleaseFixtures.lines("csv-of-routes.txt")) {
                String[] routeAndHeader = line.split(" => ", 2);

                assertColumnsKept(
                        routeAndHeader[0], client.get(routeAndHeader[0]).text(), routeAndHeader[1]);
            }
        }
    }

    @Test
    @Timeout(120)
    void everyMetricKeepsItsNameAndLabels() throws IOException, InterruptedException {
        List<String> released = ReleaseFixtures.lines("metrics.txt");
        try (TestServer server = TestServer.in(folder)) {
            server.record("usage.x12", Files.readAllBytes(Path.of("samples/ny-clean/03-usage.x12")));
            server.awaitMetric("status=\"201\"");

            assertThat(server.get("/metrics").text().lines().map(ReleasedOutputsTest::nameAndLabels))
                    .containsAll(released);
        }
    }

    /** A report may gain columns at its end. A decision table is read by column name, and may gain them anywhere. */
    private static void assertColumnsKept(String request, String csv, String releasedHeader) {
        if (request.matches("utilities.*|/utilities\\?.*|/tables/.*")) {
            assertThat(columns(csv)).as(request).containsSubsequence(columns(releasedHeader));
        } else {
            assertThat(columns(csv)).as(request).startsWith(columns(releasedHeader));
        }
    }

    private static String nameAndLabels(String sample) {
        String series = sample.replaceAll("=\"[^\"]*\"| \\S+$", "");
        return series.endsWith("}") ? series : series + "{}";
    }

    private static String[] columns(String csv) {
        return csv.replace("\uFEFF", "").split("\\R", 2)[0].split(",", -1);
    }
}
