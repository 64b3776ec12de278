package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher chooses options for Java, and none of them may clash with a user's. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "-Xmx64m", "-XX:+UseSerialGC", "-XX:+UseG1GC -Xmx256m"})
    void printsOnlyTheResultThroughALinkInAnotherFolder(String javaOptions) throws Exception {
        Path link = Files.createSymbolicLink(
                folder.resolve("bw"), Path.of("billwright").toAbsolutePath());
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder command = new ProcessBuilder(link.toString(), "evaluate", "-", "--format", "json")
                .directory(folder.toFile())
                .redirectInput(
                        Path.of("samples/ny-clean/04-bill-ready-invoices.x12").toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        command.environment().put("JAVA_OPTS", javaOptions);

        assertThat(command.start().waitFor()).as(Files.readString(err)).isZero();

        assertThat(err).isEmptyFile();
        assertThat(new ObjectMapper()
                        .readTree(out.toFile())
                        .at("/0/transactions/0/verdict")
                        .asText())
                .isEqualTo("accepted");
    }
}
