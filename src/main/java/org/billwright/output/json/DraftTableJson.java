package org.billwright.output.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table's cells, as they are sent out and as they come back edited. */
public record DraftTableJson(String table, @Nullable Integer version, List<String> columns, List<List<String>> rows) {}
