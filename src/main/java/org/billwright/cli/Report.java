package org.billwright.cli;

import java.io.IOException;
import org.billwright.web.EvaluationJson;

/** The results of {@code evaluate} in one format, written file by file. Nothing is written before the first. */
interface Report {
    /** The file is {@code shown} as the user would name it. */
    void add(String shown, EvaluationJson result) throws IOException;

    void finish() throws IOException;
}
