package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A server is killed again and again while a client sends files one after another, and resends what had no answer. */
class KillTest {
    private static final int KILLS = Integer.getInteger("billwright.test.kills", 3);
    private static final long SEED = Long.getLong("billwright.test.seed", 1);
    private static final TestStore.Kind KIND =
            TestStore.Kind.valueOf(System.getProperty("billwright.test.killOn", "SQLITE"));
    private static final int ACCOUNTS = 40;

    /** The ids of the files that the client has had an answer to, in order. */
    private final List<String> acknowledged = new ArrayList<>();

    private int recordedUnanswered;

    @Test
    void killsAtRandomMomentsLeaveWhatAnUndisturbedRunLeaves() throws IOException {
        Random random = new Random(SEED);
        try (TestStore store = new TestStore(KIND);
                TestStore undisturbed = new TestStore(TestStore.Kind.SQLITE)) {
            for (int kill = 0; kill < KILLS; kill++) {
                // One in five, and the first, is timed from the start of the process, and so may strike a migration or
                // a recovery.
                boolean fromStart = kill % 5 == 0;
                sendUntilKilled(store, fromStart, random.nextInt(fromStart ? 2500 : 700));
            }
            try (ProductProcess last = ProductProcess.serving(store)) {
                do {
                    assertThat(sendNext(last)).as(last::output).isTrue();
                } while (acknowledged.size() < DependentFiles.FILES_IN_A_ROUND);
            }
            for (int i = 0; i < acknowledged.size(); i++) {
                LedgerFeeder.submit(undisturbed.ledger(), DependentFiles.file(i, ACCOUNTS));
            }

            Ledger ledger = store.ledger();
            assertThat(LedgerFeeder.all(ledger))
                    .extracting(record -> record.evaluation().id())
                    .isEqualTo(acknowledged);
            assertThat(Outcomes.of(ledger)).isEqualTo(Outcomes.of(undisturbed.ledger()));
            assertThat(LedgerDump.counted(ledger)).isEqualTo(LedgerDump.counted(undisturbed.ledger()));
            assertThat(LedgerFeeder.all(ledger).stream().flatMap(LedgerFeeder::interchanges))
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
            System.out.printf(
                    "%d kills on %s: %d files, of which %d had been recorded but not answered when it struck.%n",
                    KILLS, KIND, acknowledged.size(), recordedUnanswered);
        }
    }

    private void sendUntilKilled(TestStore store, boolean fromStart, int afterMillis) throws IOException {
        try (ProductProcess process = ProductProcess.serving(store)) {
            if (!fromStart) {
                assertThat(sendNext(process)).as(process::output).isTrue();
            }
            CompletableFuture.delayedExecutor(afterMillis, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(process::kill);
            boolean answered = true;
            while (answered) {
                answered = sendNext(process);
            }
            assertThat(process.exitStatus()).as(process::output).isEqualTo(128 + 9);
        }
    }

    private boolean sendNext(ProductProcess process) {
        Optional<ProductProcess.Answer> answer = process.tryPost(DependentFiles.file(acknowledged.size(), ACCOUNTS));
        answer.ifPresent(given -> {
            assertThat(given.status()).as(given.body()).isIn(200, 201);
            acknowledged.add(given.json().get("id").asText());
            recordedUnanswered += given.status() == 200 ? 1 : 0;
        });
        return answer.isPresent();
    }
}
