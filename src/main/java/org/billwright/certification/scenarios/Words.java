package org.billwright.certification.scenarios;

import java.util.List;

/** Lists as they are written in a sentence. */
public final class Words {
    private Words() {}

    /** "a, b and c". */
    public static String all(List<String> items) {
        return list(items, " and ");
    }

    /** "a, b or c". */
    public static String any(List<String> items) {
        return list(items, " or ");
    }

    private static String list(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }
}
