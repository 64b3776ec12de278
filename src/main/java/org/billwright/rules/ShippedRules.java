package org.billwright.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The rule files inside the jar. A jar cannot list a folder, so the build writes an index of them. */
final class ShippedRules {
    /** Its first line identifies the facts' classes, and each later one names a rule file. */
    static final String INDEX = CompiledRulesCache.IN_JAR + "index.txt";

    private ShippedRules() {}

    static List<RuleFile> files() {
        return resource(INDEX)
                .lines()
                .skip(1)
                .map(name -> new RuleFile(name, resource(text(name))))
                .toList();
    }

    /** A spreadsheet is also kept as its DRL, which spares every start from opening a workbook. */
    static String text(String name) {
        return CompiledRulesCache.IN_JAR + name + ".txt";
    }

    static String build() {
        return resource(INDEX).lines().findFirst().orElseThrow();
    }

    private static String resource(String name) {
        try (InputStream in = ShippedRules.class.getResourceAsStream("/" + name)) {
            return RuleFile.drl(Objects.requireNonNull(in, () -> name + " is missing; build with Maven")
                    .readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
