package org.billwright.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.Json;

/** An array with one evaluation per file. */
final class JsonReport implements EvaluationReport {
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
