package org.billwright.rules.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.billwright.facts.BillwrightException;

/**
 * The rule files that one build shipped. {@code unpack} leaves its manifest in the copy, so that any later build can tell which
 * files were edited or deleted since. The first release wrote none, so its manifest is a resource.
 */
public record RuleManifest(List<Line> lines) {
    /** A file as it was shipped. */
    public record Line(String hash, String path) {}

    private static final Pattern FILE_NAME = Pattern.compile("unpacked-[0-9a-f]+\\.txt");
    private static final Pattern LINE = Pattern.compile("[0-9a-f]+ \\S.*");
    private static final String HEADING =
            "# The rule files as they were unpacked. Keep this with them, unchanged: it tells a later version which you edited.\n";

    static RuleManifest of(List<RuleFile> files) {
        return new RuleManifest(
                files.stream().map(file -> new Line(file.hash(), file.name())).toList());
    }

    static RuleManifest ofFirstRelease() {
        return parse("first-release.txt", ShippedRules.resource("first-release.txt"));
    }

    /** A folder has several if it was unpacked into by several builds. */
    static List<RuleManifest> in(Path folder) {
        return RuleFile.pathsIn(folder).values().stream()
                .filter(path ->
                        FILE_NAME.matcher(String.valueOf(path.getFileName())).matches())
                .map(path -> parse(path.toString(), RuleFile.read(path)))
                .toList();
    }

    /** Writes the manifest of these files into the folder, under a name that no other set of files has. */
    public static void write(List<RuleFile> files, Path folder) throws IOException {
        Files.writeString(
                folder.resolve("unpacked-" + RuleFile.fingerprint(files) + ".txt"),
                of(files).lines.stream()
                        .map(line -> line.hash + " " + line.path + "\n")
                        .collect(Collectors.joining("", HEADING, "")));
    }

    private static RuleManifest parse(String place, String text) {
        List<Line> lines = new ArrayList<>();
        for (String line : ShippedRules.withoutComments(text)) {
            if (!LINE.matcher(line).matches()) {
                throw BillwrightException.invalid(place + " is damaged: \"" + line
                        + "\" is not a hash and a file name. Restore the file as unpack wrote it.");
            }
            String[] parts = line.split(" ", 2);
            lines.add(new Line(parts[0], parts[1]));
        }
        return new RuleManifest(lines);
    }
}
