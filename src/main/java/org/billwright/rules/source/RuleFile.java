package org.billwright.rules.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Fingerprint;
import org.drools.decisiontable.InputType;
import org.drools.decisiontable.SpreadsheetCompiler;

/** One file of rules, as DRL text. A native Drools spreadsheet is held as the DRL that it stands for. */
public record RuleFile(String name, String text) {
    /** The rule base of a file whose package names no other. */
    public static final String ACCEPTANCE = "billwright.acceptance";

    private static final String SPREADSHEET = ".drl.xlsx";
    /** Also the lock file that Excel keeps beside an open workbook. */
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.|~\\$)");

    private static final Pattern PACKAGE = Pattern.compile("^\\s*package\\s+([\\w.]+)", Pattern.MULTILINE);
    private static final Pattern BASE = Pattern.compile("billwright\\.\\w+");
    private static final Pattern RULE = Pattern.compile("^[ \\t]*rule\\s+\"([^\"\\n]+)\"", Pattern.MULTILINE);

    private static final Pattern DECLARATION = Pattern.compile("^declare\\s+(\\w+)", Pattern.MULTILINE);
    /** The comment that Drools puts above the rule that it makes of a row. */
    private static final Pattern SPREADSHEET_ROW = Pattern.compile("^// rule values at [A-Z]+(\\d+)");

    /** The rule files of a folder and of the folders in it, in name order. */
    public static List<RuleFile> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw BillwrightException.invalid("There is no folder of rules at " + folder + ".");
        }
        List<RuleFile> files = new ArrayList<>();
        pathsIn(folder).forEach((name, path) -> {
            if (name.endsWith(".drl")) {
                files.add(new RuleFile(name, read(path)));
            } else if (name.endsWith(SPREADSHEET)) {
                files.add(new RuleFile(name, translate(path)));
            }
        });
        return files;
    }

    /** What is not hidden, by name: Windows orders paths in another way, and the order is part of the rules' fingerprint. */
    static Map<String, Path> pathsIn(Path folder) {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            Map<String, Path> byName = new TreeMap<>();
            paths.forEach(
                    path -> byName.put(folder.relativize(path).toString().replace(File.separatorChar, '/'), path));
            byName.keySet().removeIf(HIDDEN.asPredicate());
            return byName;
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(folder, e);
        }
    }

    static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static BillwrightException unreadable(Path path, Exception cause) {
        return BillwrightException.invalid("The rules in " + path + " cannot be read: " + cause.getMessage(), cause);
    }

    static String decode(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").replace("\r\n", "\n");
    }

    private static String translate(Path spreadsheet) {
        try (InputStream in = Files.newInputStream(spreadsheet)) {
            return new SpreadsheetCompiler().compile(in, InputType.XLS);
        } catch (IOException e) {
            throw unreadable(spreadsheet, e);
        } catch (RuntimeException e) {
            throw BillwrightException.invalid(
                    spreadsheet.getFileName() + " is not a Drools decision table: " + e.getMessage(), e);
        }
    }

    /** In the order in which they stand. */
    public List<String> ruleNames() {
        return RULE.matcher(text).results().map(rule -> rule.group(1)).toList();
    }

    List<String> declaredTypes() {
        return DECLARATION.matcher(text).results().map(type -> type.group(1)).toList();
    }

    /** Whether it imports, matches or makes a fact of this type. */
    boolean uses(String type) {
        return Pattern.compile("\\b" + Pattern.quote(type) + "[(;]")
                .matcher(text)
                .find();
    }

    /** Where a line of the text is for the file's author: in a spreadsheet, that is a row. */
    public String place(int line) {
        if (!spreadsheet()) {
            return name + ":" + line;
        }
        return text.lines()
                .limit(line)
                .map(SPREADSHEET_ROW::matcher)
                .filter(Matcher::find)
                .reduce((earlier, later) -> later)
                .map(row -> name + ":" + row.group(1))
                .orElse(name);
    }

    public boolean spreadsheet() {
        return name.endsWith(SPREADSHEET);
    }

    /** What the file is compiled with: the first two parts of its DRL package, or for a team's own the acceptance rules. */
    String base() {
        Matcher base = BASE.matcher(drlPackage());
        return base.lookingAt() ? base.group() : ACCEPTANCE;
    }

    String drlPackage() {
        Matcher declared = PACKAGE.matcher(text);
        return declared.find() ? declared.group(1) : "";
    }

    String hash() {
        return new Fingerprint().add(text).hex(16);
    }

    /** The compiler would keep only one of two files with the same name. */
    RuleFile namedUnlike(Collection<RuleFile> others) {
        boolean taken = others.stream().anyMatch(other -> other.name.equals(name));
        return taken ? new RuleFile("added/" + name, text).namedUnlike(others) : this;
    }

    public static Map<String, List<RuleFile>> byBase(List<RuleFile> files) {
        return files.stream().collect(Collectors.groupingBy(RuleFile::base, TreeMap::new, Collectors.toList()));
    }

    public static String fingerprint(List<RuleFile> files) {
        Fingerprint fingerprint = new Fingerprint();
        files.forEach(file -> fingerprint.add(file.name).add(file.text));
        return fingerprint.hex(16);
    }
}
