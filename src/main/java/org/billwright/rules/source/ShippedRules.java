package org.billwright.rules.source;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The rule files inside the jar. A jar cannot list a folder, so the build writes an index of them. */
public final class ShippedRules {
    /** Where the build puts them, and their compiled classes. */
    public static final String FOLDER = "compiled-rules/";

    /** Its first line identifies the facts' classes, and each later one names a rule file. */
    public static final String INDEX = FOLDER + "index.txt";

    private ShippedRules() {}

    public static List<RuleFile> files() {
        return resource("/" + INDEX)
                .lines()
                .skip(1)
                .map(name -> new RuleFile(name, resource("/" + text(name))))
                .toList();
    }

    /** A spreadsheet is also kept as its DRL, which spares every start from opening a workbook. */
    public static String text(String name) {
        return FOLDER + name + ".txt";
    }

    public static String build() {
        return resource("/" + INDEX).lines().findFirst().orElseThrow();
    }

    /** For each path under which a file was once shipped, where its rules are today. */
    static Map<String, List<String>> moves() {
        return withoutComments(resource("moved-files.txt")).stream()
                .map(line -> List.of(line.split(" +")))
                .collect(Collectors.toMap(paths -> paths.get(0), paths -> paths.subList(1, paths.size())));
    }

    static List<String> withoutComments(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    static String resource(String name) {
        URL resource = Objects.requireNonNull(
                ShippedRules.class.getResource(name), () -> name + " is missing; build with Maven");
        return RuleFile.decode(Uncheck.get(() -> IOUtils.toByteArray(resource)));
    }
}
