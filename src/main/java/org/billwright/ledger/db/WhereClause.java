package org.billwright.ledger.db;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The conditions of a query, of which only those that were given a value count. */
public final class WhereClause {
    private final List<String> terms = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    /** The term has one parameter. */
    public WhereClause and(String term, @Nullable Object value) {
        if (value != null) {
            terms.add(term);
            values.add(value);
        }
        return this;
    }

    /** The term has the one value for each of its parameters. */
    public WhereClause andEach(String term, @Nullable Object value) {
        int parameters = (int) term.chars().filter(c -> c == '?').count();
        return value == null
                ? this
                : andAll(term, Collections.nCopies(parameters, value).toArray());
    }

    public WhereClause andAll(String term, Object... all) {
        terms.add(term);
        values.addAll(List.of(all));
        return this;
    }

    /** Adds the others inside a term in which %s stands for them, unless there are none. */
    public WhereClause and(String term, WhereClause others) {
        if (!others.terms.isEmpty()) {
            terms.add(term.replace("%s", others.sql()));
            values.addAll(others.values);
        }
        return this;
    }

    public String sql() {
        return terms.isEmpty() ? "1 = 1" : String.join(" and ", terms);
    }

    /** The values of the terms, and then these. */
    public Object[] values(Object... further) {
        return Stream.concat(values.stream(), Arrays.stream(further)).toArray();
    }

    /** The pattern for {@code lower(column) like ? escape '!'} that finds this text anywhere. */
    public static @Nullable String containing(@Nullable String text) {
        return text == null ? null : "%" + text.toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0") + "%";
    }
}
