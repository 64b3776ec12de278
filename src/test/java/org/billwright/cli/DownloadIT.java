package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked under a path with spaces and run from another folder. */
@DisabledOnOs(OS.WINDOWS)
@DisabledIfSystemProperty(named = "skipZip", matches = ".*")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class DownloadIT {
    private static final String NAME = "billwright-" + System.getProperty("billwright.test.version");
    private static final Map<String, String> OWN_JAVA = Map.of("JAVA_HOME", System.getProperty("java.home"));

    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path install;
    private Path work;

    @BeforeEach
    void unpack() throws IOException {
        Path programs = folder.resolve("My Programs (64)");
        try (ZipFile zip =
                ZipFile.builder().setPath(Path.of("target", NAME + ".zip")).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                assertThat(entry.getName()).startsWith(NAME + "/");
                Path file = programs.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 0b001_000_000) != 0);
                }
            }
        }
        install = programs.resolve(NAME);
        work = Files.createDirectory(folder.resolve("my work"));
    }

    @Test
    void holdsWhatAUserNeedsAndNothingElse() throws IOException {
        assertThat(install.toFile().list())
                .containsExactlyInAnyOrder(
                        "billwright",
                        "billwright.cmd",
                        "billwright.jar",
                        "jvm.options",
                        "CONTRIBUTING.md",
                        "LICENSE",
                        "README.md",
                        "docs",
                        "samples");
        assertThat(install.resolve("docs/guide/install.md")).isNotEmptyFile();
        assertThat(install.resolve("billwright.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
    }

    @Test
    void judgesTheSamplesWithItsOptionsAndItsClassArchive() throws Exception {
        Result judged = run(OWN_JAVA, "evaluate", install + "/samples/ny-faulty", "--replies", "the replies");

        assertThat(judged.err()).isEmpty();
        assertThat(judged.status()).isEqualTo(1);
        assertThat(work.resolve("the replies/04-invoices.824.x12")).content().contains("TED*848*SUM");

        Result started = run(withOptions("-XX:+PrintCommandLineFlags -Xlog:class+load"), "--version");

        // The top archive is the launcher's, above the one that comes with Java.
        assertThat(started.out()).contains("-XX:MaxInlineLevel=6", "-XX:+UseParallelGC", "shared objects file (top)");
    }

    @Test
    void runsFromAFolderThatItCannotWrite() throws Exception {
        for (Path path : List.of(folder, work)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
        }
        Files.setPosixFilePermissions(install, PosixFilePermissions.fromString("r-xr-xr-x"));
        install.resolve("billwright").toFile().setExecutable(true, false);
        // No permission binds root, as whom CI runs.
        List<String> asUser = Files.isWritable(install)
                ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                : List.of();

        Result judged = run(asUser, OWN_JAVA, "evaluate", install + "/samples/ny-clean", "--data", "data");

        assertThat(judged.err()).isEmpty();
        assertThat(judged.out()).contains("16 transactions, 16 accepted");
        assertThat(work.resolve("data/ledger.db")).exists();
        assertThat(install.toFile().list()).noneMatch(name -> name.contains(".jsa"));
    }

    @Test
    void saysThatJavaIsMissing() throws Exception {
        Result result = run(Map.of("JAVA_HOME", work.toString()), "--version");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Java was not found in JAVA_HOME (" + work + ")", "Install Java 17 or later");
    }

    @Test
    void saysThatJavaIsTooOld() throws Exception {
        Path java = Files.createDirectory(work.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'java full version \"1.8.0_391-b13\"' >&2\n");
        java.toFile().setExecutable(true);

        Result result = run(Map.of("JAVA_HOME", work.toString()), "--version");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Java 1.8.0_391-b13", "is too old", "Install Java 17 or later");
    }

    private static Map<String, String> withOptions(String javaOptions) {
        return Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", javaOptions);
    }

    private Result run(Map<String, String> variables, String... args) throws Exception {
        return run(List.of(), variables, args);
    }

    private Result run(List<String> prefix, Map<String, String> variables, String... args) throws Exception {
        List<String> words = new ArrayList<>(prefix);
        Stream.concat(Stream.of(install + "/billwright"), Stream.of(args)).forEach(words::add);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment()
                .keySet()
                .removeAll(Set.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        command.environment().putAll(variables);
        return new Result(command.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
