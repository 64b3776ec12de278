package org.billwright.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.Check;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Keeps docs/reference/checks.md equal to the tables and the rules, and docs/reference/facts.md equal to the facts. */
class ReferencePagesTest {
    private static final Pattern FAULT = Pattern.compile("Fault\\.\\w+\\(\"([a-z-]+)\"");
    private static final Pattern QUOTED = Pattern.compile("`(\\w+)[^`]*`");
    private static final List<String> FACT_PACKAGES = List.of("facts", "rules.facts", "tables", "tables.acceptance");

    private final List<Check> checks = Tables.shipped().rows(Check.TABLE);

    @Test
    void everyCheckIsListedWithTheOutcomesOfItsRows() throws IOException {
        List<String> expected = checks.stream()
                .map(check -> "| `%s` | %s | %s | %s |"
                        .formatted(check.id(), check.transactions(), check.failsWhen(), outcomes(check))
                        .replace("*", "\\*"))
                .toList();

        assertThat(rows("docs/reference/checks.md", "The checks")).containsExactlyElementsOf(expected);
    }

    @Test
    void everyFaultThatARuleFindsIsOfAListedCheck() {
        List<String> found = new ArrayList<>();
        Rules.shipped()
                .files()
                .forEach(file -> FAULT.matcher(file.text()).results().forEach(fault -> found.add(fault.group(1))));

        assertThat(found).isNotEmpty().isSubsetOf(checks.stream().map(Check::id).toList());
    }

    @Test
    void everyFactIsListedWithAllItsFieldsAndNoOthers() throws IOException {
        assertThat(rows("docs/reference/facts.md", "The facts")).isNotEmpty().allSatisfy(row -> {
            String[] cells = row.split("\\|", -1);
            Class<?> fact = factNamed(cells[1].strip().replace("`", ""));
            List<String> listed = QUOTED.matcher(cells[2])
                    .results()
                    .map(name -> name.group(1))
                    .toList();
            RecordComponent[] fields = fact.isRecord() ? fact.getRecordComponents() : new RecordComponent[0];

            assertThat(listed)
                    .containsAll(Stream.of(fields).map(RecordComponent::getName).toList())
                    .allMatch(name ->
                            Stream.of(fact.getMethods()).map(Method::getName).anyMatch(name::equals));
        });
    }

    private static String outcomes(Check check) {
        return Tables.shipped().rows(AcceptanceRow.TABLE).stream()
                .filter(row -> row.check().equals(check.id()))
                .map(ReferencePagesTest::outcome)
                .collect(joining("; "));
    }

    private static String outcome(AcceptanceRow row) {
        String where = Stream.of(row.scope().market(), row.scope().utility(), row.variant())
                .filter(Objects::nonNull)
                .collect(joining(" "));
        return (where.isEmpty() ? "" : where + ": ")
                + row.setting().label()
                + (row.code() == null ? "" : " " + row.code());
    }

    private static List<String> rows(String page, String heading) throws IOException {
        return Stream.of(Files.readString(Path.of(page)).split("\n## "))
                .filter(section -> section.startsWith(heading + "\n"))
                .flatMap(String::lines)
                .filter(line -> line.startsWith("| `"))
                .toList();
    }

    private static Class<?> factNamed(String name) {
        return FACT_PACKAGES.stream()
                .flatMap(home ->
                        ReflectionSupport.tryToLoadClass("org.billwright." + home + "." + name.replace('.', '$'))
                                .toOptional()
                                .stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No fact is named " + name));
    }
}
