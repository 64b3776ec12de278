package org.billwright.rules;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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
    private static final String SPREADSHEET = ".drl.xlsx";
    /** Also the lock file that Excel keeps beside an open workbook. */
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.|~\\$)");

    private static final Pattern PACKAGE = Pattern.compile("^\\s*package\\s+(billwright\\.\\w+)", Pattern.MULTILINE);

    /** The rule files of a folder and of the folders in it, in name order. */
    static List<RuleFile> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw BillwrightException.invalid("There is no folder of rules at " + folder + ".");
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<RuleFile> files = new ArrayList<>();
            for (Path path : paths.toList()) {
                String name = folder.relativize(path).toString().replace(File.separatorChar, '/');
                if (HIDDEN.matcher(name).find()) {
                    continue;
                }
                if (name.endsWith(".drl")) {
                    files.add(new RuleFile(name, drl(Files.readAllBytes(path))));
                } else if (name.endsWith(SPREADSHEET)) {
                    files.add(new RuleFile(name, translate(path)));
                }
            }
            // Windows orders paths in another way, and the order is part of the rules' fingerprint.
            files.sort(Comparator.comparing(RuleFile::name));
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new BillwrightException(
                    BillwrightException.Reason.INVALID,
                    "The rules in " + folder + " cannot be read: " + e.getMessage(),
                    e);
        }
    }

    static String drl(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "").replace("\r\n", "\n");
    }

    private static String translate(Path spreadsheet) throws IOException {
        try (InputStream in = Files.newInputStream(spreadsheet)) {
            return new SpreadsheetCompiler().compile(in, InputType.XLS);
        } catch (RuntimeException e) {
            throw new BillwrightException(
                    BillwrightException.Reason.INVALID,
                    spreadsheet.getFileName() + " is not a Drools decision table: " + e.getMessage(),
                    e);
        }
    }

    boolean spreadsheet() {
        return name.endsWith(SPREADSHEET);
    }

    /** What the file is compiled with: the first two parts of its DRL package, or for a team's own the acceptance rules. */
    String base() {
        Matcher declared = PACKAGE.matcher(text);
        return declared.find() ? declared.group(1) : Rules.ACCEPTANCE;
    }

    static Map<String, List<RuleFile>> byBase(List<RuleFile> files) {
        return files.stream().collect(Collectors.groupingBy(RuleFile::base, TreeMap::new, Collectors.toList()));
    }

    static String fingerprint(List<RuleFile> files) {
        Fingerprint fingerprint = new Fingerprint();
        files.forEach(file -> fingerprint.add(file.name).add(file.text));
        return fingerprint.hex(16);
    }
}
