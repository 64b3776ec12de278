package org.billwright.x12.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Reads this package's data files, in which an entry is a line at the margin and the indented lines below it. */
final class SpecFile {
    record Entry(String heading, List<String> lines) {}

    private SpecFile() {}

    static List<Entry> entries(String name) {
        List<Entry> entries = new ArrayList<>();
        for (String line : Uncheck.get(() -> IOUtils.toString(SpecFile.class.getResource(name), UTF_8))
                .lines()
                .toList()) {
            if (line.startsWith(" ")) {
                entries.get(entries.size() - 1).lines().add(line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                entries.add(new Entry(line, new ArrayList<>()));
            }
        }
        return entries;
    }
}
