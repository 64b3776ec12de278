package org.billwright.tables.acceptance;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.billwright.facts.Locator;
import org.billwright.tables.Tables;
import org.billwright.x12.validate.X12Dictionary;

/**
 * The codes that an element is known to have, by which a damaged one is recognized.
 *
 * @param standard those of X12 and of the shipped code lists
 * @param all those, and the ones in the user's code lists
 */
record KnownCodes(Set<String> standard, Set<String> all) {
    static KnownCodes of(List<Locator> elements, Tables tables) {
        Set<String> standard = new TreeSet<>();
        Set<String> all = new TreeSet<>();
        for (Locator element : elements) {
            standard.addAll(
                    X12Dictionary.codes(element.segment(), element.element()).keySet());
            listed(element, Tables.shipped()).forEach(standard::add);
            listed(element, tables).forEach(all::add);
        }
        all.addAll(standard);
        return new KnownCodes(standard, all);
    }

    /** The known code that this one becomes with its leading zeros, in capitals, or with 0 and 1 for O and I, or without a full stop. */
    Optional<String> meantBy(String code, Collection<String> listedBeside) {
        if (standard.contains(code)) {
            return Optional.empty();
        }
        String bare = code.replaceFirst("\\.$", "");
        String sought = comparable(bare);
        return all.stream()
                .filter(known -> !known.equals(code) && known.length() >= bare.length())
                .filter(known -> known.equals(known.toUpperCase(Locale.ROOT))
                        && comparable(known).equals(sought))
                .findFirst()
                .filter(known -> !listedBeside.contains(known));
    }

    private static String comparable(String code) {
        return code.replace('l', '1')
                .toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replace('I', '1')
                .replaceFirst("^0+(?=\\d+$)", "");
    }

    private static Stream<String> listed(Locator element, Tables tables) {
        return tables.rows(CodeList.TABLE).stream()
                .filter(list -> list.locator().equals(element))
                .flatMap(list -> list.codes().stream());
    }
}
