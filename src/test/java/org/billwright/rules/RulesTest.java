package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final String HEAD = """
            package billwright.trial;
            import org.billwright.rules.RuleFile;
            """;

    @TempDir
    Path folder;

    private RuleBase base(String drl) throws IOException {
        Files.writeString(folder.resolve("trial.drl"), HEAD + drl);
        return Rules.read(folder).base("billwright.trial");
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
                .hasMessageContaining("trial.drl:5");
    }

    @Test
    void aFolderWithoutTheRuleBaseSaysWhatToDo() {
        assertThatThrownBy(() -> Rules.read(folder).base("billwright.trial")).hasMessageContaining("start from a copy");
    }
}
