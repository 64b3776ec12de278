package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.billwright.rules.source.RuleStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleStageTest {
    private static final Pattern SALIENCE = Pattern.compile("(?m)^[^/\\n]*\\bsalience\\b(.*)$");

    @TempDir
    Path folder;

    @Test
    void noShippedRuleHasABareSalience() {
        assertThat(Rules.shipped().files().stream()
                        .flatMap(file ->
                                SALIENCE.matcher(file.text()).results().map(found -> file.name() + found.group(1))))
                .isNotEmpty()
                .allMatch(salience -> salience.matches("\\S+ Stage\\.[A-Z]+"));
    }

    @Test
    void theReferenceListsEveryStageWithItsNumber() throws IOException {
        assertThat(Files.readString(Path.of("docs/reference/facts.md")))
                .containsSubsequence(List.of(RuleStage.values()).stream()
                        .map(stage -> "| `Stage." + stage + "` | " + stage.salience() + " |")
                        .toList());
    }

    @Test
    void rulesFireByStageAmongNumbersAndThenInTheOrderOfTheirFiles() throws IOException {
        write("a", "salience Stage.VERDICT");
        write("b", "salience 99");
        write("c", "salience Stage.MATCH");
        for (String name : List.of("d", "e", "f", "g", "h")) {
            write(name, "");
        }

        try (RuleSession session = Rules.read(folder).base("billwright.example").open(List.of())) {
            assertThat(session.decide(List.of(1), String.class))
                    .containsExactly("c", "b", "d", "e", "f", "g", "h", "a");
        }
    }

    @Test
    void anUnknownStageIsNamedWithItsLine() throws IOException {
        write("a", "salience Stage.MACTH");

        assertThatThrownBy(() -> Rules.read(folder).base("billwright.example"))
                .hasMessageContainingAll("a.drl:3", "Stage.MACTH", "MATCH");
    }

    private void write(String name, String salience) throws IOException {
        Files.writeString(folder.resolve(name + ".drl"), """
                package billwright.example;
                rule "%s"
                    %s
                when Integer() then insert("%1$s"); end
                """.formatted(name, salience));
    }
}
