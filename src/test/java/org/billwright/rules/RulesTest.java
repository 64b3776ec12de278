package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;
import org.billwright.rules.source.RuleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final String HEAD = """
            package billwright.example;
            import org.billwright.rules.source.RuleFile;
            """;

    @TempDir
    Path folder;

    private RuleBase base(String drl) throws IOException {
        Files.writeString(folder.resolve("example.drl"), HEAD + drl);
        return Rules.read(folder).base("billwright.example");
    }

    @Test
    void eachDecisionStartsFromTheStandingFactsAlone() throws IOException {
        RuleBase base = base("""
                declare Named
                    name : String
                end
                rule "Name" when RuleFile($name : name, text.length() > 0) then insert(new Named($name)); end
                rule "Join" when $n : Integer() Named($name : name) then insert($name + $n); end
                """);
        try (RuleSession session = base.open(List.of(7))) {
            assertThat(session.decide(List.of(new RuleFile("a", "x")), String.class))
                    .containsExactly("a7");
            assertThat(session.decide(List.of(new RuleFile("b", "x"), new RuleFile("c", "")), String.class))
                    .containsExactly("b7");
        }
    }

    @Test
    void longsThatAreEqualAsDoublesAreStillDifferent() throws IOException {
        RuleBase base = base("""
                import java.time.Duration;
                rule "Same" when $one : Long() Duration(seconds == $one || nano > 0) then insert("same"); end
                rule "Other" when $one : Long() Duration(seconds != $one || nano > 0) then insert("other"); end
                """);
        long id = 1L << 62;
        try (RuleSession session = base.open(List.of(id))) {
            assertThat(session.decide(List.of(Duration.ofSeconds(id)), String.class))
                    .containsExactly("same");
            assertThat(session.decide(List.of(Duration.ofSeconds(id + 1)), String.class))
                    .containsExactly("other");
        }
    }

    @Test
    void aDecisionMayTakeAsManyFiringsAsTheLimitAndTwentyForEachFact() throws IOException {
        RuleBase base =
                base("rule \"Count down\" when $n : Long(this > 0) then delete($n); insert(Long.valueOf($n - 1)); end");
        try (Limit.Change few = Limit.FIRINGS.set("10");
                RuleSession session = base.open(List.of())) {
            assertThat(session.decide(List.of(30L), Long.class)).containsExactly(0L);
            assertThatThrownBy(() -> session.decide(List.of(31L), Long.class)).hasMessageContaining("--max-firings");
        }
    }

    @Test
    void aRuleThatNeverStopsIsNamed() throws IOException {
        RuleBase base = base("rule \"Count up\" when $n : Long() then delete($n); insert(Long.valueOf($n + 1)); end");
        try (RuleSession session = base.open(List.of())) {
            assertThatThrownBy(() -> session.decide(List.of(1L), Long.class))
                    .isInstanceOf(BillwrightException.class)
                    .hasMessageContaining("\"Count up\"");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule \"A\"\nwhen\n RuleFile(name == )\nthen\nend",
                "rule \"A\"\nwhen\n RuleFile(nmae == \"x\")\nthen\nend",
                "rule \"A\"\nwhen\n RuleFlie()\nthen\nend",
                "rule \"A\" when $f : RuleFile()\nthen\n insert($f.nmae());\nend"
            })
    void aCompileErrorNamesItsFileAndLine(String drl) {
        assertThatThrownBy(() -> base(drl))
                .isInstanceOf(BillwrightException.class)
                .hasMessageContaining("example.drl:5");
    }

    @Test
    void aFolderWithoutTheRuleBaseSaysWhatToDo() {
        assertThatThrownBy(() -> Rules.read(folder).base("billwright.example"))
                .hasMessageContaining("start from a copy");
    }
}
