package org.billwright.app;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.billwright.evaluation.Submission;
import org.billwright.io.TempFile;
import org.billwright.ledger.evaluations.EvaluationOptions;

/** Temporary files for content that did not come as an upload. */
public final class SubmissionBatch implements AutoCloseable {

    private final List<TempFile> files = new ArrayList<>();
    private final List<Submission> submissions = new ArrayList<>();

    public void add(String name, EvaluationOptions options, IOConsumer<OutputStream> content) throws IOException {
        TempFile file = TempFile.of(content);
        files.add(file);
        submissions.add(new Submission(name, file.path(), options));
    }

    public List<Submission> submissions() {
        return submissions;
    }

    @Override
    public void close() {
        files.forEach(TempFile::close);
    }
}
