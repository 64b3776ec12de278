package org.billwright.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import org.billwright.web.EvaluationJson;
import org.billwright.web.Json;

/** An array with one evaluation per file. */
final class JsonReport implements Report {
    private final PrintWriter out;
    private final JsonGenerator json;

    JsonReport(PrintWriter out) throws IOException {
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
