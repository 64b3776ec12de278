package org.billwright.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.facts.Refusal;
import org.billwright.tables.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/** A folder, a workbook or a single CSV file that holds some or all of the decision tables. */
public final class TableSource implements AutoCloseable {
    /** How an export, on its first sheet or in {@value #VERSION_FILE}, says which version it was made from. */
    public static final String BASED_ON = "Based on version ";

    public static final String VERSION_FILE = "based-on.txt";

    private static final Pattern VERSION = Pattern.compile(BASED_ON + "(\\d{1,9})\\b");
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xlsx|xlsm|xls|ods)");
    private static final int NOTE_WITHIN = 10;

    private final TableLimits limits;
    private final OpenFiles files;
    private final Map<Table<?>, Sheet> sheets = new HashMap<>();
    private final List<OpenFiles.Named> strangers = new ArrayList<>();
    private final List<TableProblem> problems = new ArrayList<>();
    private @Nullable Integer basedOn;

    private TableSource(TableLimits limits) {
        this.limits = limits;
        this.files = new OpenFiles(limits);
    }

    public static TableSource open(Path path) {
        return open(path, String.valueOf(path.getFileName()));
    }

    /** Messages call the file by the given name, which also tells which table a single CSV file is. */
    public static TableSource open(Path path, String name) {
        return open(path, name, TableLimits.configured());
    }

    static TableSource open(Path path, String name, TableLimits limits) {
        TableSource source = new TableSource(limits);
        try {
            if (Files.isDirectory(path)) {
                source.addFolder(path);
            } else {
                source.addFile(path, name);
            }
            if (source.sheets.isEmpty() && source.problems.isEmpty()) {
                throw Refusal.invalid(
                        name + " holds none of the decision tables. Name each CSV file or sheet after its table: "
                                + String.join(", ", Catalog.names()) + ".");
            }
            return source;
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** The published version that this was exported from, if it says. */
    public @Nullable Integer basedOn() {
        return basedOn;
    }

    /** The tables that it holds. */
    public List<Table<?>> tables() {
        return Catalog.ALL.stream().filter(sheets::containsKey).toList();
    }

    /**
     * Reads and checks its tables, together with those of {@code rest} that it lacks.
     *
     * @throws InvalidTablesException with every problem
     */
    public Tables read(Tables rest) {
        return new TablesReader(Catalog.ALL, limits).knowing(problems).read(table -> {
            Sheet sheet = sheets.get(table);
            return sheet != null ? sheet : rest.grid(table).asSheet();
        });
    }

    @Override
    public void close() {
        files.close();
    }

    private void addFolder(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path file : entries.filter(Files::isRegularFile).sorted().toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.equalsIgnoreCase(VERSION_FILE)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        noteVersion(new String(in.readNBytes(1_000), ISO_8859_1).replace("\0", ""));
                    }
                } else if (TABLE_FILE.matcher(name).matches()) {
                    addFolderEntry(file, name);
                }
            }
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Reason.INVALID, "The folder " + folder + " cannot be read. Check its permissions.", e);
        }
        reportMisnamed();
    }

    private void addFolderEntry(Path file, String name) {
        Optional<Table<?>> table = Catalog.find(OpenFiles.stem(name));
        try {
            if (table.isPresent()) {
                add(table.get(), TableFile.sheetOf(table.get(), files.sheets(file, name, List.of(table.get())), name));
            } else if (name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
                strangers.addAll(files.sheets(file, name, Catalog.ALL));
            }
        } catch (Refusal e) {
            if (e.reason() == Refusal.Reason.TOO_LARGE) {
                throw e;
            }
            table.ifPresent(
                    known -> problems.add(TableProblem.ofTable(known.name(), name, String.valueOf(e.getMessage()))));
        }
    }

    private void addFile(Path file, String name) {
        List<OpenFiles.Named> found = files.sheets(file, name, Catalog.ALL);
        for (OpenFiles.Named sheet : found) {
            Catalog.find(sheet.name()).ifPresentOrElse(table -> add(table, sheet.sheet()), () -> strangers.add(sheet));
        }
        if (found.size() == 1 && sheets.isEmpty()) {
            Sheet only = found.get(0).sheet();
            Catalog.find(OpenFiles.stem(name)).or(() -> lookalike(only)).ifPresent(table -> add(table, only));
            strangers.removeIf(stranger -> !sheets.isEmpty());
        }
        for (OpenFiles.Named stranger : strangers) {
            try (var lines = stranger.sheet().lines()) {
                lines.limit(NOTE_WITHIN)
                        .forEach(line -> noteVersion(line.cell(0).text()));
            }
        }
        reportMisnamed();
    }

    private void add(Table<?> table, Sheet sheet) {
        Sheet other = sheets.putIfAbsent(table, sheet);
        if (other != null) {
            problems.add(TableProblem.ofTable(
                    table.name(),
                    sheet.place(),
                    "The " + table.name() + " table is also in " + other.place() + ". Delete or move one of the two."));
        }
    }

    /** A renamed table would otherwise be ignored, and the one in force taken in its place. */
    private void reportMisnamed() {
        for (OpenFiles.Named stranger : strangers) {
            lookalike(stranger.sheet())
                    .filter(table -> !sheets.containsKey(table))
                    .ifPresent(table -> problems.add(TableProblem.ofTable(
                            table.name(),
                            stranger.sheet().place(),
                            "It has the columns of the %s table, but another name, so it would be ignored. Rename it %s."
                                    .formatted(table.name(), table.name()))));
        }
    }

    private static Optional<Table<?>> lookalike(Sheet sheet) {
        try {
            return Catalog.ALL.stream()
                    .filter(table -> RowReader.likeness(table, sheet) * 3
                            > table.columns().size() * 2)
                    .max(Comparator.comparingInt(table -> RowReader.likeness(table, sheet)));
        } catch (Refusal notATable) {
            return Optional.empty();
        }
    }

    private void noteVersion(String text) {
        Matcher version = VERSION.matcher(text);
        if (basedOn == null && version.find()) {
            basedOn = Integer.valueOf(version.group(1));
        }
    }
}
