package org.billwright.x12.read;

import org.jspecify.annotations.Nullable;

/** Lets the codes and dates that recur through a large transaction be one string each, in a cache of fixed size. */
final class StringCache {
    private final @Nullable String[] recent = new String[1 << 12];

    String share(String text) {
        int slot = text.hashCode() & (recent.length - 1);
        String known = recent[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        recent[slot] = text;
        return text;
    }
}
