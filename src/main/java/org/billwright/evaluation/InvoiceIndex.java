package org.billwright.evaluation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.LongStream;
import org.billwright.facts.Fingerprint;
import org.billwright.rules.facts.Neighbours;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.read.X12Reader;
import org.jspecify.annotations.Nullable;

/** Which usage the invoices of each interchange bill. Few files need that, so the file is read for it only on demand. */
final class InvoiceIndex {
    private final Path file;

    /** Sorted 64-bit digests, which keep a million invoices in 8 MB. */
    private long @Nullable [] keys;

    InvoiceIndex(Path file) {
        this.file = file;
    }

    Neighbours around(TransactionSet set) {
        return usage -> usage != null && Arrays.binarySearch(keys(), key(set, usage)) >= 0;
    }

    private long[] keys() {
        if (keys == null) {
            LongStream.Builder found = LongStream.builder();
            try (X12Reader reader = X12Reader.open(file)) {
                reader.forEachRemaining(event -> {
                    if (event instanceof TransactionSet set) {
                        Segment big = set.body().first("BIG");
                        if (big != null) {
                            found.add(key(set, big.get(5)));
                        }
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            keys = found.build().sorted().toArray();
        }
        return keys;
    }

    private static long key(TransactionSet set, String usage) {
        FunctionalGroup group = set.group();
        return HexFormat.fromHexDigitsToLong(new Fingerprint()
                .add(group == null ? 0 : group.interchange().ordinal())
                .add(usage)
                .hex(16));
    }
}
