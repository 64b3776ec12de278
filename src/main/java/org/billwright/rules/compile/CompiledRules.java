package org.billwright.rules.compile;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The classes compiled from one rule base. Loading them takes a fraction of the time that compiling does.
 *
 * @param ruleNames in the order of the files, and of the rules in each
 */
record CompiledRules(List<String> models, List<String> ruleNames, Map<String, byte[]> classes) {
    private static final int BUFFER_BYTES = 1 << 16;

    /** One gzip stream, because a zip of two thousand small entries takes a quarter of a second of every start. */
    static CompiledRules read(InputStream file) throws IOException {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(file, BUFFER_BYTES), BUFFER_BYTES))) {
            List<String> models = readNames(in);
            List<String> ruleNames = readNames(in);
            Map<String, byte[]> classes = new HashMap<>();
            for (String name : readNames(in)) {
                classes.put(name, readBytes(in));
            }
            // Reading to the end has the checksum verified.
            if (in.read() >= 0) {
                throw new IOException("The compiled rules are damaged");
            }
            return new CompiledRules(models, ruleNames, classes);
        }
    }

    private static List<String> readNames(DataInputStream in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8).lines().toList();
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0) {
            throw new IOException("The compiled rules are damaged");
        }
        return in.readNBytes(length);
    }

    /** Writes beside the target and then renames, so that another process never reads half a file. */
    void write(Path target) throws IOException {
        Path folder = target.toAbsolutePath().getParent();
        Path unfinished = Files.createTempFile(Files.createDirectories(folder), "rules", ".part");
        try {
            writeGzip(unfinished);
            Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            // Windows refuses the move while another process reads the target.
            Files.deleteIfExists(unfinished);
        }
    }

    private void writeGzip(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file), BUFFER_BYTES)))) {
            writeNames(models, out);
            writeNames(ruleNames, out);
            writeNames(classes.keySet(), out);
            for (byte[] compiled : classes.values()) {
                writeBytes(compiled, out);
            }
        }
    }

    private static void writeNames(Collection<String> names, DataOutputStream out) throws IOException {
        writeBytes(String.join("\n", names).getBytes(StandardCharsets.UTF_8), out);
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
