package org.billwright.x12;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.x12.Tidier.At;
import org.jspecify.annotations.Nullable;

/**
 * Reads one interchange ahead of the reader, looking only at the envelopes. A fault in a trailer rejects all that came
 * before it, and this way that is known before the first transaction is handed on.
 */
final class Scout implements Closeable {
    /** IEA01 has five digits. */
    private static final int MOST_GROUPS = 99_999;

    /** The faults of an interchange, and those of its groups by their number in it, from 1. */
    record Survey(List<SyntaxFault> faults, Map<Integer, List<SyntaxFault>> groupFaults, String digest, Extent extent) {}

    /**
     * Where an interchange lies in the file's text, in characters.
     *
     * @param line that of its ISA
     * @param repaired whether anything worse than indentation was repaired in it
     */
    record Extent(long start, long end, long line, boolean repaired) {
        static final Extent NONE = new Extent(0, 0, 0, false);
    }

    private final Tidier tidier;
    private final Tokenizer tokenizer;

    Scout(Tidier tidier, Tokenizer tokenizer) {
        this.tidier = tidier;
        this.tokenizer = tokenizer;
        tidier.advance();
    }

    boolean atEnd() {
        return tidier.at() == At.END;
    }

    /** Surveys the next interchange, or the next run of transactions without one. */
    Survey next() {
        return tidier.at() == At.ISA ? new Walk().interchange() : bareRun();
    }

    /** Transactions that have lost their ISA must not pass for pasted ones: they may be a test, or only a part. */
    private Survey bareRun() {
        long line = tidier.line();
        boolean enveloped = tidier.skippedEnvelope();
        while (tidier.advance() == At.SEGMENT) {
            enveloped |= List.of("GS", "GE", "IEA").contains(tidier.segment().id());
        }
        SyntaxFault fault = enveloped
                ? SyntaxFault.error(
                        Cause.STRAY_DATA,
                        "The transactions from line " + line + " on are rejected, because the ISA of their envelope"
                                + " is missing or damaged. Ask the sender to send the whole interchange again.")
                : SyntaxFault.warning(
                        Cause.REPAIRED,
                        "The transaction at line " + line + " has no ISA and GS envelope. It is read as version"
                                + " 004010 and gets no 997. Put it in an envelope before sending it.");
        return new Survey(List.of(fault), Map.of(), "", Extent.NONE);
    }

    @Override
    public void close() throws IOException {
        tidier.close();
    }

    private final class Walk {
        private final EnvelopeCheck interchange = EnvelopeCheck.ofInterchange(tidier.isa(), tidier.line());
        private final Map<Integer, List<SyntaxFault>> groupFaults = new HashMap<>();
        private final InterchangeDigest digest = new InterchangeDigest(tidier.isa());
        private @Nullable EnvelopeCheck group;
        private int groups;
        private long transactions;
        private boolean misshapen;

        Survey interchange() {
            Extent extent = Extent.NONE;
            long firstLine = tidier.line();
            long lastLine = tidier.line();
            while (tidier.advance() == At.SEGMENT) {
                lastLine = tidier.line();
                digest.add(tidier.segment());
                switch (tidier.segment().id()) {
                    case "GS" -> openGroup();
                    case "ST" -> countTransaction();
                    case "GE" -> closeGroup();
                    case "IEA" -> {
                        cutGroup("the interchange ends at line " + lastLine);
                        interchange.trailer(segment(), lastLine, groups);
                        extent = new Extent(tidier.isaOffset(), tidier.offset(), firstLine, tidier.repaired());
                    }
                    default -> {}
                }
            }
            if (extent.equals(Extent.NONE)) {
                String instead = atEnd()
                        ? "the file ends at line " + lastLine
                        : "another interchange begins at line " + tidier.line();
                cutGroup(instead);
                interchange.cutOff(instead);
            }
            return new Survey(interchange.faults(), groupFaults, digest.hex(), extent);
        }

        private void openGroup() {
            cutGroup("another group begins at line " + tidier.line());
            group = EnvelopeCheck.ofGroup(segment(), tidier.line());
            transactions = 0;
            if (++groups > MOST_GROUPS) {
                misshapen("the GS at line " + tidier.line() + " is past the 99,999 groups that it may hold");
            }
        }

        private void countTransaction() {
            transactions++;
            if (group == null) {
                misshapen("the ST at line " + tidier.line() + " is in no group: a GS is missing");
            }
        }

        private void closeGroup() {
            if (group == null) {
                misshapen("the GE at line " + tidier.line() + " closes no group: a GS is missing");
            } else {
                group.trailer(segment(), tidier.line(), transactions);
                keep(group);
            }
        }

        private void cutGroup(String instead) {
            if (group != null) {
                group.cutOff(instead);
                keep(group);
            }
        }

        private void keep(EnvelopeCheck finished) {
            if (!finished.faults().isEmpty() && groups <= MOST_GROUPS) {
                groupFaults.put(groups, finished.faults());
            }
            group = null;
        }

        private void misshapen(String what) {
            if (!misshapen) {
                interchange.error(Cause.INTERCHANGE_STRUCTURE, what);
            }
            misshapen = true;
        }

        private Segment segment() {
            return tokenizer.read(tidier.segment(), 0);
        }
    }
}
