package org.billwright.output.json;

import java.util.List;
import org.billwright.publishing.RowChange;
import org.jspecify.annotations.Nullable;

/** What {@code tables export} wrote. {@code merged} and {@code notMerged} are empty unless a merge was asked for. */
public record ExportedTablesJson(
        String out, @Nullable Integer basedOn, List<RowChange> merged, List<RowChange> notMerged) {}
