package org.billwright.evaluation.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.billwright.evaluation.EvaluationContext;
import org.billwright.facts.Duns;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.X12Reader;
import org.jspecify.annotations.Nullable;

/**
 * What the start of a file says of its sending.
 *
 * @param position among the files that were handed in together
 * @param sender blank without an envelope
 * @param control ISA13
 * @param set of its first transaction; blank if it has none, as a TA1 by itself
 */
record FileStamp(int position, Path file, Instant sentAt, String sender, long control, String set) {
    /** Empty for a file that is not X12, or that says nowhere when it was sent. */
    static Optional<FileStamp> read(int position, Path file, EvaluationContext context) {
        Interchange interchange = null;
        TransactionSet first = null;
        try (X12Reader reader = X12Reader.open(file)) {
            while (first == null && reader.hasNext()) {
                X12Event event = reader.next();
                if (interchange == null && event instanceof X12Event.InterchangeStart start) {
                    interchange = start.interchange();
                } else if (event instanceof TransactionSet set) {
                    first = set;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
        Instant sentAt = sentAt(interchange, first, context);
        return sentAt == null
                ? Optional.empty()
                : Optional.of(new FileStamp(
                        position,
                        file,
                        sentAt,
                        interchange == null
                                ? ""
                                : Duns.bare(interchange.sender().id()),
                        interchange == null ? 0 : interchange.number(),
                        first == null ? "" : first.set()));
    }

    /** The same moment at which its first transaction counts as received. */
    private static @Nullable Instant sentAt(
            @Nullable Interchange interchange, @Nullable TransactionSet first, EvaluationContext context) {
        if (first != null) {
            return context.sendingTimes()
                    .of(first, TransactionReader.read(first, context.parties()).orElse(null));
        }
        return interchange == null ? null : context.sendingTimes().of(interchange);
    }
}
