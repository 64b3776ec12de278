package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.rules.RuleSet;
import org.junit.jupiter.api.io.TempDir;

class ReplacedFileTest {
    @OnBothDatabases
    void aFileThatIsReplacedWhileItWaitsForTheLedgerIsJudgedAsItWas(Ledger ledger, @TempDir Path folder) {
        Customer customer = Customer.newYork();
        EdiFile first = EdiFile.of(Invoices.original(customer, Cycle.JANUARY));
        EdiFile second = EdiFile.of(Invoices.original(customer, Cycle.FEBRUARY));
        Path path = first.writeTo(folder.resolve("in.x12"));
        Evaluator evaluator = new Evaluator(RuleSet::shipped, LedgerFeeder.CLOCK);
        Submission submission = new Submission("in.x12", path, EvaluationOptions.DEFAULTS);
        CompletableFuture<Thread> waiter = new CompletableFuture<>();

        CompletableFuture<SubmissionResult> waiting;
        try (PausedFile ahead = new PausedFile(ledger, List.of(Usages.monthly(customer, Cycle.JANUARY)))) {
            waiting = Await.started(() -> {
                waiter.complete(Thread.currentThread());
                return evaluator.evaluate(ledger, submission, EvaluationListener.NONE);
            });
            Await.until(
                    "the file waits for the ledger",
                    () -> Arrays.stream(Await.result(waiter).getStackTrace())
                            .anyMatch(frame -> frame.getMethodName().equals("asWriter")));
            second.writeTo(path);
            ahead.finish();
        }

        EvaluationRecord recorded = Await.result(waiting).record();
        assertThat(LedgerFeeder.source(recorded)).isEqualTo(first.text());
        assertThat(recorded.transaction(1).orElseThrow().reference()).isEqualTo(Invoices.id(customer, Cycle.JANUARY));
        assertThat(LedgerFeeder.verdicts(evaluator
                        .evaluate(ledger, submission, EvaluationListener.NONE)
                        .record()))
                .containsExactly("accepted");
    }
}
