package org.billwright.certification.kept;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.billwright.certification.grading.Citation;

/** Reads the zips in which coordinators pass a folder of test files around. No name in one is ever used as a path. */
final class Zips {
    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};

    /** Takes one file of a zip. */
    interface Taker {
        void take(String name, InputStream content) throws IOException;
    }

    private Zips() {}

    /** An Office document is a zip too, but not one of files. */
    static boolean holdsFiles(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
                return false;
            }
        }
        try (ZipFile zip = open(file)) {
            return zip.getEntry("[Content_Types].xml") == null;
        }
    }

    /** In name order, without the hidden files that archivers add. */
    static void read(Path file, Taker taker) throws IOException {
        try (ZipFile zip = open(file)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !Citation.withoutFolder(entry.getName()).startsWith("."))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList();
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    taker.take(entry.getName(), in);
                }
            }
        }
    }

    /** Windows writes names in its own code page, and this charset accepts any bytes. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
}
