package org.billwright.facts;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants are written {@code like-this} in tables, flags, JSON and the ledger. */
public interface Labelled {
    String name();

    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The label as it reads inside a sentence. */
    default String words() {
        return label().replace('-', ' ');
    }

    static <E extends Enum<E> & Labelled> Optional<E> find(Class<E> type, String label) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.label().equalsIgnoreCase(label))
                .findFirst();
    }
}
