package org.billwright.x12.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads this package's data files, in which an entry is a line at the margin and the indented lines below it. */
final class SpecFile {
    record Entry(String heading, List<String> lines) {}

    private SpecFile() {}

    static List<Entry> entries(String name) {
        List<Entry> entries = new ArrayList<>();
        for (String line : text(name).lines().toList()) {
            if (line.startsWith(" ")) {
                entries.get(entries.size() - 1).lines().add(line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                entries.add(new Entry(line, new ArrayList<>()));
            }
        }
        return entries;
    }

    private static String text(String name) {
        try (InputStream in = Objects.requireNonNull(SpecFile.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
