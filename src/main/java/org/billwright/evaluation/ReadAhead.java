package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.billwright.ledger.History;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.Transcript;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Reader;
import org.jspecify.annotations.Nullable;

/** Reads a file in batches, each on another core while the one before it is judged. */
final class ReadAhead implements AutoCloseable {
    private static final int BATCH_SEGMENTS = 10_000;

    /** Nothing is read beside a batch this large, so that two of the largest transactions are never held at once. */
    private static final int LARGE_SEGMENTS = 100_000;

    private static final Executor OWN_THREAD = work -> new Thread(work, "billwright-reader").start();

    /**
     * A stretch of the file.
     *
     * @param arrivals one for each transaction among the events
     * @param share how much of the file has been read with it, from 0 to 1
     * @param transcript null if none is wanted, or if there are no transactions
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Batch(
            List<X12Event> events,
            List<Arrival> arrivals,
            byte @Nullable [] transcript,
            int segments,
            double share,
            boolean last) {}

    private final X12Reader reader;
    private final Function<TransactionSet, Arrival> arrival;
    private final boolean transcribes;
    private @Nullable CompletableFuture<Batch> ahead;

    ReadAhead(X12Reader reader, Function<TransactionSet, Arrival> arrival, boolean transcribes) {
        this.transcribes = transcribes;
        this.reader = reader;
        this.arrival = arrival;
    }

    void forEach(Consumer<Batch> judge) {
        boolean more = true;
        while (more) {
            more = step(judge);
        }
    }

    /** Waits for the other thread, so that the reader can then be closed. */
    @Override
    public void close() {
        if (ahead != null) {
            ahead.handle((unwanted, failure) -> true).join();
        }
    }

    private boolean step(Consumer<Batch> judge) {
        Batch batch = ahead == null ? read() : finished(ahead);
        ahead = batch.last || batch.segments > LARGE_SEGMENTS
                ? null
                : CompletableFuture.supplyAsync(this::read, OWN_THREAD);
        judge.accept(batch);
        return !batch.last;
    }

    private Batch read() {
        List<X12Event> events = new ArrayList<>();
        List<Arrival> arrivals = new ArrayList<>();
        int segments = 0;
        while (segments < BATCH_SEGMENTS && arrivals.size() < History.MOST_EXPECTED) {
            if (!reader.hasNext()) {
                return new Batch(events, arrivals, transcript(arrivals), segments, 1, true);
            }
            X12Event event = reader.next();
            events.add(event);
            if (event instanceof TransactionSet set) {
                arrivals.add(arrival.apply(set));
                segments += set.body().segments().size();
            } else {
                segments++;
            }
        }
        return new Batch(events, arrivals, transcript(arrivals), segments, reader.progress(), false);
    }

    private byte @Nullable [] transcript(List<Arrival> arrivals) {
        return transcribes && !arrivals.isEmpty()
                ? Transcript.pack(arrivals.stream().map(Arrival::set).toList())
                : null;
    }

    private static Batch finished(CompletableFuture<Batch> reading) {
        try {
            return reading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
