package org.billwright.ledger;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;

/** A file that stops after its first transaction, with its locks held and nothing committed, until it is let go. */
final class PausedFile implements AutoCloseable {
    private final CompletableFuture<Void> reached = new CompletableFuture<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final CompletableFuture<SubmissionResult> result;

    PausedFile(Ledger ledger, List<Document> documents) {
        EvaluationListener pausing = new EvaluationListener() {
            @Override
            public void progress(double share, int transactions) {
                reached.complete(null);
                Await.result(released);
            }
        };
        result = Await.started(
                () -> LedgerFeeder.submit(ledger, EdiFile.of(documents).text(), EvaluationOptions.DEFAULTS, pausing));
        Await.result(CompletableFuture.anyOf(reached, result));
    }

    EvaluationRecord finish() {
        released.complete(null);
        return Await.result(result).record();
    }

    @Override
    public void close() {
        released.complete(null);
        Await.result(result.exceptionally(failure -> null));
    }
}
