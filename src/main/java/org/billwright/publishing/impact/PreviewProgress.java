package org.billwright.publishing.impact;

import java.util.List;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.ledger.evaluations.ReceivedFile;

/** Makes one measure of progress out of many files, each of which is evaluated up to twice. */
final class PreviewProgress {
    private static final int PASSES = 2;

    private final List<ReceivedFile> files;
    private final EvaluationListener listener;
    private final long total;
    private int position;
    private long done;

    PreviewProgress(List<ReceivedFile> files, EvaluationListener listener) {
        this.files = files;
        this.listener = listener;
        this.total = files.stream().mapToLong(ReceivedFile::transactions).sum();
    }

    /** Follows pass 0 or 1 over the present file. */
    EvaluationListener pass(int pass) {
        long size = files.get(position).transactions();
        return new EvaluationListener() {
            @Override
            public void progress(double share, int transactions) {
                report(done + (pass * size + Math.min(transactions, size)) / PASSES);
            }
        };
    }

    void nextFile() {
        done += files.get(position++).transactions();
        report(done);
    }

    private void report(long transactions) {
        listener.progress((double) transactions / total, (int) Math.min(transactions, Integer.MAX_VALUE));
    }
}
