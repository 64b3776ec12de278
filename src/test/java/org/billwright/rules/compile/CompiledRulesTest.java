package org.billwright.rules.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An IOException is what has damaged rules in the cache compiled again. */
class CompiledRulesTest {
    private static final CompiledRules RULES = new CompiledRules(
            List.of("team.Rules1"),
            List.of("Tax is due", "Crédit is given"),
            Map.of("team.Rules1", new byte[] {1, 2, 3}, "team.Lambda", new byte[] {4}));

    private byte[] written;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("rules.gz");
        RULES.write(file);
        written = Files.readAllBytes(file);
    }

    @Test
    void whatIsWrittenIsRead() throws IOException {
        assertThat(read(written)).usingRecursiveComparison().isEqualTo(RULES);
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() {
        for (int length = 0; length < written.length; length++) {
            byte[] cut = Arrays.copyOf(written, length);
            assertThatIOException().isThrownBy(() -> read(cut));
        }
    }

    @Test
    void aFileWhoseChecksumDiffersIsRefused() {
        written[written.length - 8] ^= 1;

        assertThatIOException().isThrownBy(() -> read(written));
    }

    private static CompiledRules read(byte[] bytes) throws IOException {
        return CompiledRules.read(new ByteArrayInputStream(bytes));
    }
}
