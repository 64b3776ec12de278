package org.billwright.web.request;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.databind.DeserializationFeature;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.billwright.facts.BillwrightException;
import org.billwright.output.json.DraftTableJson;
import org.billwright.output.json.Json;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Publisher;
import org.billwright.tables.Grid;
import org.billwright.tables.read.TableSource;
import org.jspecify.annotations.Nullable;

/** Makes a draft of a request's body: a workbook, CSV files, or tables as JSON. */
public final class DraftUploads {

    /** JSON is parsed in memory. */
    private static final long MAX_JSON_BYTES = 16 << 20;

    private static final String SHAPE =
            " Send a table as GET /api/v1/tables/{name} gives it, with table, columns and rows of texts, or an array of such tables.";

    private DraftUploads() {}

    public static Draft read(Context ctx, Query query, Publisher publisher, long limit) throws IOException {
        Integer basedOn = query.text("basedOn") == null ? null : query.integer("basedOn", 0, Integer.MAX_VALUE, 0);
        boolean json =
                Objects.toString(ctx.contentType(), "").toLowerCase(Locale.ROOT).startsWith("application/json");
        try (Uploads uploads = Uploads.receive(ctx, json ? Math.min(limit, MAX_JSON_BYTES) : limit)) {
            if (json) {
                return edited(parse(uploads.only().file()), basedOn, publisher);
            }
            try (TableSource source = tables(uploads)) {
                return publisher.draft(source, basedOn);
            }
        }
    }

    public static TableSource tables(Uploads uploads) {
        return TableSource.of(uploads.all().stream()
                .map(upload -> new TableSource.UploadedFile(upload.name(), upload.file()))
                .toList());
    }

    /** Of tables fetched at different times, the oldest decides whether the draft is stale. */
    private static Draft edited(List<DraftTableJson> tables, @Nullable Integer basedOn, Publisher publisher) {
        Integer oldest = tables.stream()
                .map(DraftTableJson::version)
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .orElse(null);
        List<Grid> grids = tables.stream()
                .map(table -> new Grid(table.table(), table.columns(), table.rows()))
                .toList();
        return publisher.draft(grids, basedOn != null ? basedOn : oldest);
    }

    private static List<DraftTableJson> parse(Path body) throws IOException {
        try {
            List<DraftTableJson> tables = Json.MAPPER
                    .readerForListOf(DraftTableJson.class)
                    .with(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
                    .readValue(body.toFile());
            if (tables == null || tables.isEmpty() || !tables.stream().allMatch(DraftUploads::whole)) {
                throw BillwrightException.invalid("The JSON lacks a table, or a part of one." + SHAPE);
            }
            return tables;
        } catch (JacksonException e) {
            JsonLocation at = e.getLocation();
            throw BillwrightException.invalid(
                    "The JSON cannot be read"
                            + (at == null ? "." : " at line " + at.getLineNr() + ", column " + at.getColumnNr() + ".")
                            + SHAPE,
                    e);
        }
    }

    private static boolean whole(@Nullable DraftTableJson table) {
        return table != null
                && table.table() != null
                && table.columns() != null
                && !table.columns().contains(null)
                && table.rows() != null
                && table.rows().stream().allMatch(row -> row != null && !row.contains(null));
    }
}
