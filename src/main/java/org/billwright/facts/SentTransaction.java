package org.billwright.facts;

import java.util.List;

/** A transaction of a group or an interchange by its ST02, with an entry for each time that it was judged, in order. */
public record SentTransaction(String control, List<Entry> entries) {
    public Entry entry() {
        return entries.get(entries.size() - 1);
    }
}
