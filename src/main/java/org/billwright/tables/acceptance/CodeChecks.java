package org.billwright.tables.acceptance;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.billwright.facts.Locator;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.TableCheck;
import org.billwright.x12.validate.X12Dictionary;

/** Finds codes that would match nothing, such as the 21 that Excel makes of 021. */
public final class CodeChecks {
    /** Where an 824 and an 814 give the reason for a reject, and an 814 that for a drop. */
    private static final List<Locator> REASONS =
            List.of(Locator.of("TED", 2), Locator.of("REF*7G", 2), Locator.of("REF*1P", 2));

    /** An element this short holds a code, never free text. */
    private static final int MAX_CODE_ELEMENT_LENGTH = 3;

    private static final Pattern OTHER_SEPARATORS = Pattern.compile("(?i) +(?:or|and) +|[\\s/]+");
    private static final String KEEP_ZEROS = " Excel drops leading zeros unless the column is formatted as Text.";

    private CodeChecks() {}

    /** For a column of reason codes, which are read in any case. */
    public static TableCheck ofReasons(Column<?> column) {
        return TableCheck.ofReadableRows((rows, tables) -> {
            KnownCodes known = KnownCodes.of(REASONS, tables);
            List<TableProblem> problems = new ArrayList<>();
            for (Row row : rows) {
                for (String typed : row.values(column.name())) {
                    String code = typed.toUpperCase(Locale.ROOT);
                    if (!known.all().contains(code)) {
                        known.meantBy(typed, List.of())
                                .filter(meant -> !meant.equals(code))
                                .map(meant ->
                                        "%s is no known reason code. Write %s.%s If %1$s is meant, add it to the reasons in the code-lists table."
                                                .formatted(quote(typed), meant, zerosHint(typed, meant)))
                                .or(() -> unseparated(code, known))
                                .ifPresent(message -> problems.add(row.problem(column, message)));
                    }
                }
            }
            return problems;
        });
    }

    /** For a column that lists the values of its row's element. */
    static TableCheck ofElement(Column<List<String>> column) {
        return TableCheck.ofReadableRows((rows, tables) -> {
            Map<Locator, KnownCodes> knownByElement = new HashMap<>();
            List<TableProblem> problems = new ArrayList<>();
            for (Row row : rows) {
                Set<String> codes = Set.copyOf(row.get(column));
                if (codes.isEmpty()) {
                    continue;
                }
                Locator element = LocatorColumns.elementOf(row);
                KnownCodes known = knownByElement.computeIfAbsent(element, key -> KnownCodes.of(List.of(key), tables));
                for (String code : row.get(column)) {
                    unseparated(code, known)
                            .or(() -> wrongLength(code, element))
                            .or(() -> misspelt(code, codes, element, known))
                            .ifPresent(message -> problems.add(row.problem(column, message)));
                }
            }
            return problems;
        });
    }

    /** Why the element can never hold the code, if it cannot. */
    static Optional<String> wrongLength(String code, Locator element) {
        int least = X12Dictionary.minLength(element.segment(), element.element());
        int most = X12Dictionary.maxLength(element.segment(), element.element());
        if (code.length() >= least && code.length() <= most) {
            return Optional.empty();
        }
        String remedy = "Correct it.";
        if (code.matches("\\d+")) {
            remedy = code.length() < least
                    ? "Write " + "0".repeat(least - code.length()) + code + "." + KEEP_ZEROS
                    : "If Excel has made a list into one number, format the column as Text and type the list again.";
        }
        return Optional.of("%s can never match: %s has %s characters. %s"
                .formatted(quote(code), element, least == most ? least : least + " to " + most, remedy));
    }

    private static Optional<String> unseparated(String code, KnownCodes known) {
        List<String> parts = OTHER_SEPARATORS.splitAsStream(code).toList();
        return parts.size() > 1 && known.all().containsAll(parts)
                ? Optional.of("%s would be read as one code. Put commas between the codes: %s."
                        .formatted(quote(code), String.join(", ", parts)))
                : Optional.empty();
    }

    /** A partner may really send an odd spelling, so one that stands beside the usual spelling is taken as meant. */
    private static Optional<String> misspelt(String code, Set<String> list, Locator element, KnownCodes known) {
        String capitals = code.toUpperCase(Locale.ROOT);
        boolean coded = !known.all().isEmpty()
                || X12Dictionary.maxLength(element.segment(), element.element()) <= MAX_CODE_ELEMENT_LENGTH;
        return known.meantBy(code, list)
                .or(() -> coded && !list.contains(capitals) ? Optional.of(capitals) : Optional.empty())
                .map(meant -> "%s would not match the code %s. Write %2$s.%s If a partner does send %1$s, list both."
                        .formatted(quote(code), meant, zerosHint(code, meant)));
    }

    private static String zerosHint(String code, String meant) {
        return meant.length() > code.length() ? KEEP_ZEROS : "";
    }
}
