package org.billwright.rules.compile;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * The classes compiled from one rule base. Loading them takes a fraction of the time that compiling does.
 *
 * @param ruleNames in the order of the files, and of the rules in each
 */
record CompiledRules(List<String> models, List<String> ruleNames, Map<String, byte[]> classes) {
    private static final String MODELS = "models.txt";
    private static final String RULES = "rules.txt";

    static CompiledRules read(InputStream in) throws IOException {
        List<String> models = List.of();
        List<String> ruleNames = List.of();
        Map<String, byte[]> classes = new HashMap<>();
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(in));
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().equals(MODELS)) {
                models = lines(zip);
            } else if (entry.getName().equals(RULES)) {
                ruleNames = lines(zip);
            } else {
                classes.put(entry.getName(), zip.readAllBytes());
            }
        }
        if (models.isEmpty()) {
            throw new IOException("The compiled rules are incomplete");
        }
        return new CompiledRules(models, ruleNames, classes);
    }

    private static List<String> lines(InputStream in) throws IOException {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }

    /** Writes beside the target and then renames, so that another process never reads half a file. */
    void write(Path target) throws IOException {
        Path folder = target.toAbsolutePath().getParent();
        Path unfinished = Files.createTempFile(Files.createDirectories(folder), "rules", ".part");
        try {
            writeZip(unfinished);
            Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            // Windows refuses the move while another process reads the target.
            Files.deleteIfExists(unfinished);
        }
    }

    private void writeZip(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(compiled.getKey()));
                zip.write(compiled.getValue());
            }
            zip.putNextEntry(new ZipEntry(RULES));
            zip.write(String.join("\n", ruleNames).getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(MODELS));
            zip.write(String.join("\n", models).getBytes(StandardCharsets.UTF_8));
        }
    }
}
