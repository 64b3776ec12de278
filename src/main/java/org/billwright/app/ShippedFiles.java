package org.billwright.app;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The samples, tables and rules that the jar carries. */
public final class ShippedFiles {

    private ShippedFiles() {}

    /** The content of each file under a folder such as {@code samples}, by its path from there. */
    public static SortedMap<String, byte[]> in(String folder) throws IOException {
        Path product = product();
        try (FileSystem jar = Files.isDirectory(product) ? null : FileSystems.newFileSystem(product)) {
            Path root = (jar == null ? product.resolve("shipped") : jar.getPath("shipped")).resolve(folder);
            SortedMap<String, byte[]> files = new TreeMap<>();
            try (Stream<Path> walked = Files.walk(root)) {
                for (Path file : walked.filter(Files::isRegularFile).toList()) {
                    files.put(root.relativize(file).toString(), Files.readAllBytes(file));
                }
            }
            return files;
        }
    }

    private static Path product() throws IOException {
        try {
            return Path.of(ShippedFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
