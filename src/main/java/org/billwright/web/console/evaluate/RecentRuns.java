package org.billwright.web.console.evaluate;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.web.console.ui.ConsoleUrl;

/** The latest runs of this server. A dry run is recorded nowhere, so its results can be seen only while it is here. */
public final class RecentRuns {

    /** A file that was only tried, and the dry run that it was part of. */
    public record DryRunResult(EvaluationRecord record, DryRunLink dryRun) {}

    private static final int MAX_RUNS = 30;
    private static final Duration LIFETIME = Duration.ofHours(8);

    private final Deque<UploadRun> runs = new ArrayDeque<>();
    private final Clock clock;

    public RecentRuns(Clock clock) {
        this.clock = clock;
    }

    public synchronized Optional<DryRunResult> dryRunResult(String evaluation) {
        return dryRunOf(evaluation)
                .flatMap(run -> run.dryRunResult(evaluation).map(record -> new DryRunResult(record, run.asDryRun())));
    }

    /** The dry run in which this file was tried. */
    synchronized Optional<UploadRun> dryRunOf(String evaluation) {
        dropOld();
        return runs.stream()
                .filter(run -> run.dryRunResult(evaluation).isPresent())
                .findFirst();
    }

    synchronized void add(UploadRun run) {
        runs.addLast(run);
        dropOld();
    }

    synchronized UploadRun get(String id) {
        dropOld();
        return runs.stream()
                .filter(run -> run.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> BillwrightException.notFound(
                                "This list of files is no longer kept. Those that were recorded are in the history; those that were only tried can be tried again."));
    }

    private void dropOld() {
        Instant oldest = clock.instant().minus(LIFETIME);
        while (runs.size() > MAX_RUNS
                || (!runs.isEmpty() && runs.getFirst().endedAt().isBefore(oldest))) {
            runs.removeFirst().discard();
        }
    }

    /** The page that lists files which were tried together, and how many they are. */
    public record DryRunLink(ConsoleUrl link, int files) {}
}
