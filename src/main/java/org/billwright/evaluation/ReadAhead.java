package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.billwright.concurrent.BackgroundTask;
import org.billwright.ledger.history.History;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.Transcript;
import org.billwright.x12.read.X12Reader;
import org.jspecify.annotations.Nullable;

/** Reads a file in batches. While one is judged, the next is turned into facts and the one after that is read. */
final class ReadAhead implements AutoCloseable {
    private static final int BATCH_SEGMENTS = 10_000;

    /** Nothing is read beside a batch this large, so that two of the largest transactions are never held at once. */
    private static final int LARGE_SEGMENTS = 100_000;

    /**
     * A part of the file, ready to be judged.
     *
     * @param transactions one for each transaction among the events
     * @param share how much of the file has been read with it, from 0 to 1
     * @param transcript null if none is wanted, or if there are no transactions
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Batch(
            List<X12Event> events, List<ParsedTransaction> transactions, byte @Nullable [] transcript, double share) {}

    private record Chunk(List<X12Event> events, List<TransactionSet> sets, int segments, double share, boolean last) {}

    private final X12Reader reader;
    private final Function<TransactionSet, ParsedTransaction> parser;
    private final boolean transcribes;
    private @Nullable BackgroundTask<Chunk> reading;
    private @Nullable BackgroundTask<Batch> preparing;

    ReadAhead(X12Reader reader, Function<TransactionSet, ParsedTransaction> parser, boolean transcribes) {
        this.transcribes = transcribes;
        this.reader = reader;
        this.parser = parser;
    }

    void forEach(Consumer<Batch> evaluator) {
        boolean more = true;
        while (more) {
            more = step(evaluator);
        }
    }

    /** Waits for the reading thread, so that the reader can then be closed. */
    @Override
    public void close() {
        if (reading != null) {
            reading.awaitEnd();
        }
    }

    private boolean step(Consumer<Batch> evaluator) {
        Chunk chunk = reading == null ? read() : reading.result();
        BackgroundTask<Batch> earlier = preparing;
        boolean alone = chunk.last || chunk.segments > LARGE_SEGMENTS;
        reading = alone ? null : new BackgroundTask<>("billwright-reader", this::read);
        preparing = alone ? null : new BackgroundTask<>("billwright-mapper", () -> prepare(chunk));
        if (earlier != null) {
            evaluator.accept(earlier.result());
        }
        if (alone) {
            evaluator.accept(prepare(chunk));
        }
        return !chunk.last;
    }

    private Chunk read() {
        List<X12Event> events = new ArrayList<>();
        List<TransactionSet> sets = new ArrayList<>();
        int segments = 0;
        while (segments < BATCH_SEGMENTS && sets.size() < History.BATCH_SIZE) {
            if (!reader.hasNext()) {
                return new Chunk(events, sets, segments, 1, true);
            }
            X12Event event = reader.next();
            events.add(event);
            if (event instanceof TransactionSet set) {
                sets.add(set);
                segments += set.body().segments().size();
            } else {
                segments++;
            }
        }
        return new Chunk(events, sets, segments, reader.progress(), false);
    }

    private Batch prepare(Chunk chunk) {
        return new Batch(
                chunk.events,
                chunk.sets.stream().map(parser).toList(),
                transcribes && !chunk.sets.isEmpty() ? Transcript.pack(chunk.sets) : null,
                chunk.share);
    }
}
