package org.billwright.released;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.billwright.web.ApiClient;
import org.billwright.web.TestServer;

/** The files that the released jar wrote. */
final class ReleaseFixtures {
    static final Path FOLDER = Path.of("src/test/resources/released");
    static final Path WORKBOOK = FOLDER.resolve("tables.xlsx");

    private static final Path LEDGER = Path.of("src/test/resources/ledgers/format-1");

    private ReleaseFixtures() {}

    static List<String> lines(String name) throws IOException {
        return Files.readAllLines(FOLDER.resolve(name));
    }

    static byte[] gunzip(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return in.readAllBytes();
        }
    }

    /** Returns a new data folder in the parent, with a copy of the released ledger. */
    static Path dataFolderIn(Path parent) throws IOException {
        Path data = Files.createDirectory(parent.resolve("data"));
        Files.write(data.resolve("ledger.db"), gunzip(LEDGER.resolve("ledger.db.gz")));
        return data;
    }

    /** Signs in with the released ledger's token for submitting and publishing. */
    static ApiClient billingDesk(TestServer server) throws IOException {
        String answers = Files.readString(LEDGER.resolve("answers.json"));
        return new ApiClient(server, TestServer.parse(answers).get("token").asText());
    }
}
