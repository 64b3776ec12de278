package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Consumer;
import org.billwright.accounts.statement.Statement;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.output.FileNames;
import org.billwright.output.ReportFormat;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.csv.ImpactCsv;
import org.billwright.output.json.Json;
import org.billwright.publishing.impact.ImpactPreview;

/** Bodies that are written as they are made, and so may be of any length. Set the status and headers first. */
public final class Responses {
    public static final String CSV = "text/csv";
    public static final String X12 = "application/edi-x12";
    public static final String ZIP = "application/zip";
    public static final String BYTES = "application/octet-stream";
    public static final String WORKBOOK = ReportFormat.XLSX.mediaType();

    private Responses() {}

    public static void json(Context ctx, Object value) throws IOException {
        ctx.contentType("application/json");
        Writer out = new BufferedWriter(new OutputStreamWriter(ctx.res().getOutputStream(), UTF_8));
        Json.print(value, out);
        out.flush();
    }

    public static void csv(Context ctx, String name, Consumer<Writer> rows) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(download(ctx, name, CSV + "; charset=utf-8"), UTF_8));
        rows.accept(out);
        out.flush();
    }

    public static void statement(Context ctx, Statement statement) throws IOException {
        csv(ctx, "statement-" + statement.account() + ".csv", out -> AccountCsv.write(statement, out));
    }

    public static void impact(Context ctx, ImpactPreview preview) throws IOException {
        csv(ctx, "impact.csv", out -> preview.run(EvaluationListener.NONE, new ImpactCsv(out)));
    }

    public static void source(Context ctx, EvaluationRecord record) throws IOException {
        record.writeSource(download(ctx, record.evaluation().file(), BYTES));
    }

    public static void reply(Context ctx, Correction correction, byte[] reply) throws IOException {
        download(ctx, FileNames.ofReply(correction), X12).write(reply);
    }

    /** The stream for a file that a browser saves, under a safe form of the name. */
    public static OutputStream download(Context ctx, String name, String mediaType) throws IOException {
        ctx.contentType(mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + FileNames.safe(name) + "\"");
        return ctx.res().getOutputStream();
    }
}
