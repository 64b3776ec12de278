package org.billwright.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import org.billwright.output.EvaluationReport;

/** An array with one evaluation per file. */
public final class EvaluationJsonArray implements EvaluationReport {
    private final PrintWriter out;
    private final JsonGenerator json;

    public EvaluationJsonArray(PrintWriter out) throws IOException {
        this.out = out;
        this.json = Json.generator(out);
    }

    @Override
    public void add(String shown, EvaluationJson result) throws IOException {
        if (json.getOutputContext().inRoot()) {
            json.writeStartArray();
        }
        json.writeObject(result);
        json.flush();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.close();
        out.println();
    }
}
