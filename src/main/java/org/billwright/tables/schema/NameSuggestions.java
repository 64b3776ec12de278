package org.billwright.tables.schema;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.billwright.tables.sheets.Typography;

/** Finds the name that a person meant, and says what to do when there is none. */
public final class NameSuggestions {
    private static final int MAX_LISTED = 40;
    private static final int MAX_COMPARED_LENGTH = 100;

    private NameSuggestions() {}

    /** The valid name that differs from the given one at most in case, spaces, hyphens, underscores and typography. */
    public static Optional<String> find(String given, Collection<String> valid) {
        if (valid.contains(given)) {
            return Optional.of(given);
        }
        String folded = fold(given);
        return valid.stream().filter(name -> fold(name).equals(folded)).findFirst();
    }

    /** The valid name that the given one most resembles, if any is close. */
    public static Optional<String> nearest(String given, Collection<String> valid) {
        String folded = fold(given);
        if (folded.isEmpty() || folded.length() > MAX_COMPARED_LENGTH) {
            return Optional.empty();
        }
        Comparator<String> byDistance = Comparator.comparingInt(name -> distance(folded, fold(name)));
        return valid.stream()
                .filter(name -> misspelt(given, name) || overlap(folded, fold(name)))
                .min(byDistance);
    }

    /** For instance: Unknown outcome "rejct". Did you mean "reject"? Use one of: reject, hold, warn, off. */
    public static String unknown(String what, String given, Collection<String> valid) {
        List<String> distinct = valid.stream().distinct().toList();
        Optional<String> meant = nearest(given, distinct);
        String unknown = "Unknown " + what + " " + quote(given) + "."
                + meant.map(name -> " Did you mean \"" + name + "\"?").orElse("");
        if (meant.isPresent() && distinct.size() > MAX_LISTED) {
            return unknown;
        }
        String listed = String.join(", ", distinct.subList(0, Math.min(distinct.size(), MAX_LISTED)))
                + (distinct.size() > MAX_LISTED ? " and " + (distinct.size() - MAX_LISTED) + " more" : "");
        return unknown + (distinct.isEmpty() ? " There are none to choose from." : " Use one of: " + listed + ".");
    }

    /** Whether a slip or two of the fingers would turn the name into the given text. */
    public static boolean misspelt(String given, String name) {
        String typed = fold(given);
        String meant = fold(name);
        int slips = meant.length() <= 3 ? 1 : Math.max(2, meant.length() / 4);
        return Math.abs(typed.length() - meant.length()) <= slips
                && distance(typed, meant) <= Math.min(slips, meant.length() - 1);
    }

    /** What is left of a name to compare, so that two spellings of it are equal. */
    public static String fold(String typed) {
        String name = Typography.plain(typed);
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_' && !Character.isWhitespace(c)) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    private static boolean overlap(String given, String name) {
        return Math.min(given.length(), name.length()) >= 3 && (name.contains(given) || given.startsWith(name));
    }

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a, b);
    }
}
