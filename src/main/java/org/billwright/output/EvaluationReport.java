package org.billwright.output;

import java.io.IOException;
import org.billwright.output.json.EvaluationJson;

/** The results of {@code evaluate} in one format, written file by file. Nothing is written before the first. */
public interface EvaluationReport {
    /** The file is {@code shown} as the user would name it. */
    void add(String shown, EvaluationJson result) throws IOException;

    void finish() throws IOException;
}
