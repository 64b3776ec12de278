package org.billwright.facts;

import java.util.List;

/**
 * One transaction of a group or an interchange.
 *
 * @param control its ST02
 * @param entries one for each time that its file was judged, the latest last
 */
public record SentTransaction(String control, List<Entry> entries) {
    public Entry entry() {
        return entries.get(entries.size() - 1);
    }
}
