package org.billwright.tables.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.Sheet;
import org.billwright.tables.sheets.SheetRow;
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
    private final SheetOpener files;
    private final Map<Table<?>, Sheet> sheets = new HashMap<>();
    private final List<SheetOpener.Named> unrecognized = new ArrayList<>();
    private final List<TableProblem> problems = new ArrayList<>();
    private @Nullable Integer basedOn;

    private TableSource(TableLimits limits) {
        this.limits = limits;
        this.files = new SheetOpener(limits);
    }

    /** An uploaded file. Messages call it by its name, which also tells which table a CSV file is. */
    public record UploadedFile(String name, Path file) {}

    public static TableSource open(Path path) {
        return open(path, String.valueOf(path.toAbsolutePath().normalize().getFileName()), TableLimits.configured());
    }

    /** Several parts are read as a folder would be. */
    public static TableSource of(List<UploadedFile> parts) {
        return parts.size() == 1
                ? open(parts.get(0).file(), parts.get(0).name(), TableLimits.configured())
                : filled("The upload", TableLimits.configured(), source -> source.addAll(parts));
    }

    static TableSource open(Path path, String name, TableLimits limits) {
        return Files.isDirectory(path)
                ? filled("The folder " + name, limits, source -> source.addAll(partsOf(path)))
                : filled(name, limits, source -> source.addFile(path, name));
    }

    private static TableSource filled(String name, TableLimits limits, Consumer<TableSource> filling) {
        TableSource source = new TableSource(limits);
        try {
            filling.accept(source);
            if (source.sheets.isEmpty() && source.problems.isEmpty()) {
                throw BillwrightException.invalid(
                        name + " holds none of the decision tables. Name each CSV file or sheet after its table: "
                                + String.join(", ", TableCatalog.names()) + ".");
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
        return TableCatalog.ALL.stream().filter(sheets::containsKey).toList();
    }

    /**
     * Reads and checks its tables, together with those of {@code rest} that it lacks.
     *
     * @throws InvalidTablesException with every problem
     */
    public Tables read(Tables rest) {
        return new TablesReader(TableCatalog.ALL, limits).withProblems(problems).read(table -> {
            Sheet sheet = sheets.get(table);
            return sheet != null ? sheet : rest.grid(table).asSheet();
        });
    }

    /** Shows problems that {@link #read} found in their surroundings, a table at a time. */
    public List<ProblemRows> excerpts(List<TableProblem> found) {
        List<ProblemRows> excerpts = new ArrayList<>();
        for (Table<?> table : TableCatalog.ALL) {
            List<TableProblem> own = found.stream()
                    .filter(problem -> problem.table().equals(table.name()))
                    .toList();
            Sheet sheet = sheets.get(table);
            if (!own.isEmpty()) {
                excerpts.add(
                        sheet == null
                                ? new ProblemRows(own.get(0).place(), List.of(), own)
                                : ProblemRows.of(table, sheet, own));
            }
        }
        return excerpts;
    }

    @Override
    public void close() {
        files.close();
    }

    private static List<UploadedFile> partsOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> new UploadedFile(String.valueOf(file.getFileName()), file))
                    .toList();
        } catch (IOException e) {
            throw SheetOpener.unreadable("The folder " + folder, e);
        }
    }

    private void addAll(List<UploadedFile> parts) {
        for (UploadedFile part : parts) {
            if (part.name().equalsIgnoreCase(VERSION_FILE)) {
                noteVersion(files.sheets(part.file(), part.name(), List.of()));
            } else if (TABLE_FILE.matcher(part.name()).matches()) {
                addFolderEntry(part.file(), part.name());
            }
        }
        reportMisnamed();
    }

    private void addFolderEntry(Path file, String name) {
        Optional<Table<?>> table = TableCatalog.find(SheetOpener.stem(name));
        try {
            if (table.isPresent()) {
                add(table.get(), TableFile.sheetOf(table.get(), files.sheets(file, name, List.of(table.get())), name));
            } else if (name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
                unrecognized.addAll(files.sheets(file, name, TableCatalog.ALL));
            }
        } catch (BillwrightException e) {
            if (e.reason() == BillwrightException.Reason.TOO_LARGE) {
                throw e;
            }
            table.ifPresent(
                    known -> problems.add(TableProblem.ofTable(known.name(), name, String.valueOf(e.getMessage()))));
        }
    }

    private void addFile(Path file, String name) {
        List<SheetOpener.Named> found = files.sheets(file, name, TableCatalog.ALL);
        for (SheetOpener.Named sheet : found) {
            TableCatalog.find(sheet.name())
                    .ifPresentOrElse(table -> add(table, sheet.sheet()), () -> unrecognized.add(sheet));
        }
        if (found.size() == 1 && sheets.isEmpty()) {
            Sheet only = found.get(0).sheet();
            TableCatalog.find(SheetOpener.stem(name))
                    .or(() -> tableWithColumnsOf(only))
                    .ifPresent(table -> add(table, only));
            unrecognized.removeIf(other -> !sheets.isEmpty());
        }
        noteVersion(unrecognized);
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
        for (SheetOpener.Named other : unrecognized) {
            tableWithColumnsOf(other.sheet())
                    .filter(table -> !sheets.containsKey(table))
                    .ifPresent(table -> problems.add(TableProblem.ofTable(
                            table.name(),
                            other.sheet().place(),
                            "It has the columns of the %s table, but another name, so it would be ignored. Rename it %s."
                                    .formatted(table.name(), table.name()))));
        }
    }

    private static Optional<Table<?>> tableWithColumnsOf(Sheet sheet) {
        try {
            return TableCatalog.ALL.stream()
                    .filter(table -> TableRowReader.headerMatches(table, sheet) * 3
                            > table.columns().size() * 2)
                    .max(Comparator.comparingInt(table -> TableRowReader.headerMatches(table, sheet)));
        } catch (BillwrightException notATable) {
            return Optional.empty();
        }
    }

    private void noteVersion(List<SheetOpener.Named> notes) {
        for (SheetOpener.Named note : notes) {
            try (Stream<SheetRow> lines = note.sheet().lines()) {
                lines.limit(NOTE_WITHIN)
                        .map(row -> VERSION.matcher(row.cell(0).text()))
                        .filter(Matcher::find)
                        .findFirst()
                        .ifPresent(version -> basedOn = Integer.valueOf(version.group(1)));
            }
        }
    }
}
