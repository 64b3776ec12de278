package org.billwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** The shipped tables, with a profile and five acceptance rows of its own for each of many more utilities. */
final class ManyUtilities {
    private static final List<String> CHECKS =
            List.of("invoice-total", "usage-reference", "invoice-period", "bill-window", "duplicate");

    private ManyUtilities() {}

    static Path write(Path folder, int count) throws IOException {
        FileUtils.copyDirectory(Path.of("decision-tables").toFile(), folder.toFile());
        Path utilities = folder.resolve("utilities.csv");
        String example = Files.readAllLines(utilities).stream()
                .filter(row -> row.startsWith("example-ny,"))
                .findFirst()
                .orElseThrow();
        List<String> profiles = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String id = "utility-" + i;
            profiles.add(example.replace("example-ny", id).replace("990000011", "98%07d".formatted(i)));
            CHECKS.forEach(check -> rows.add(check + ",,," + id + ",warn,,,Benchmark,confirmed"));
        }
        Files.write(utilities, profiles, StandardOpenOption.APPEND);
        Files.write(folder.resolve("acceptance.csv"), rows, StandardOpenOption.APPEND);
        return folder;
    }
}
