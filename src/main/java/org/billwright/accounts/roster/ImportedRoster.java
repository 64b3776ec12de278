package org.billwright.accounts.roster;

import java.util.List;

/** What an import did or would have done, with notes on what was read in a way that the user may not expect. */
public record ImportedRoster(
        String file, String utility, boolean test, boolean full, boolean recorded, long rows, List<String> notes) {}
