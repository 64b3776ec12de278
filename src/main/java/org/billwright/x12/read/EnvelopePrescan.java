package org.billwright.x12.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.read.SegmentScanner.Token;
import org.billwright.x12.validate.EnvelopeValidator;
import org.jspecify.annotations.Nullable;

/**
 * Reads one interchange ahead of the reader, looking only at the envelopes. A fault in a trailer rejects all that came
 * before it, and this way that is known before the first transaction is handed on.
 */
final class EnvelopePrescan implements Closeable {
    /** IEA01 has five digits. */
    private static final int MAX_GROUPS = 99_999;

    /** The faults of an interchange, and those of its groups by their number in it, from 1. */
    record Result(
            List<SyntaxFault> faults, Map<Integer, List<SyntaxFault>> groupFaults, String digest, Extent extent) {}

    /**
     * Where an interchange lies in the file's text, in characters.
     *
     * @param line that of its ISA
     * @param repaired whether anything worse than indentation was repaired in it
     */
    record Extent(long start, long end, long line, boolean repaired) {
        static final Extent NONE = new Extent(0, 0, 0, false);
    }

    private final SegmentScanner scanner;
    private final ElementSplitter splitter;

    EnvelopePrescan(SegmentScanner scanner, ElementSplitter splitter) {
        this.scanner = scanner;
        this.splitter = splitter;
        scanner.advance();
    }

    boolean atEnd() {
        return scanner.token() == Token.END;
    }

    /** Scans the next interchange, or the next run of transactions without one. */
    Result next() {
        return scanner.token() == Token.ISA ? new InterchangeScan().interchange() : bareRun();
    }

    /** Transactions that have lost their ISA must not pass for pasted ones: they may be a test, or only a part. */
    private Result bareRun() {
        long line = scanner.line();
        boolean enveloped = scanner.skippedEnvelope();
        while (scanner.advance() == Token.SEGMENT) {
            enveloped |= List.of("GS", "GE", "IEA").contains(scanner.segment().id());
        }
        SyntaxFault fault = enveloped
                ? SyntaxFault.error(
                        SyntaxFaultKind.STRAY_DATA,
                        "The transactions from line " + line + " on are rejected, because the ISA of their envelope"
                                + " is missing or damaged. Ask the sender to send the whole interchange again.")
                : SyntaxFault.warning(
                        SyntaxFaultKind.REPAIRED,
                        "The transaction at line " + line + " has no ISA and GS envelope. It is read as version"
                                + " 004010 and gets no 997. Put it in an envelope before sending it.");
        return new Result(List.of(fault), Map.of(), "", Extent.NONE);
    }

    @Override
    public void close() throws IOException {
        scanner.close();
    }

    private final class InterchangeScan {
        private final EnvelopeValidator interchange = EnvelopeValidator.ofInterchange(scanner.isa(), scanner.line());
        private final Map<Integer, List<SyntaxFault>> groupFaults = new HashMap<>();
        private final InterchangeDigest digest = new InterchangeDigest(scanner.isa());
        private @Nullable EnvelopeValidator group;
        private int groups;
        private long transactions;
        private boolean structureReported;

        Result interchange() {
            Extent extent = Extent.NONE;
            long firstLine = scanner.line();
            long lastLine = scanner.line();
            while (scanner.advance() == Token.SEGMENT) {
                lastLine = scanner.line();
                digest.add(scanner.segment());
                switch (scanner.segment().id()) {
                    case "GS" -> openGroup();
                    case "ST" -> countTransaction();
                    case "GE" -> closeGroup();
                    case "IEA" -> {
                        cutGroup("the interchange ends at line " + lastLine);
                        interchange.trailer(segment(), lastLine, groups);
                        extent = new Extent(scanner.isaOffset(), scanner.offset(), firstLine, scanner.repaired());
                    }
                    default -> {}
                }
            }
            if (extent.equals(Extent.NONE)) {
                String instead = atEnd()
                        ? "the file ends at line " + lastLine
                        : "another interchange begins at line " + scanner.line();
                cutGroup(instead);
                interchange.cutOff(instead);
            }
            return new Result(interchange.faults(), groupFaults, digest.hex(), extent);
        }

        private void openGroup() {
            cutGroup("another group begins at line " + scanner.line());
            group = EnvelopeValidator.ofGroup(segment(), scanner.line());
            transactions = 0;
            if (++groups > MAX_GROUPS) {
                structureError("the GS at line " + scanner.line() + " is past the 99,999 groups that it may hold");
            }
        }

        private void countTransaction() {
            transactions++;
            if (group == null) {
                structureError("the ST at line " + scanner.line() + " is in no group: a GS is missing");
            }
        }

        private void closeGroup() {
            if (group == null) {
                structureError("the GE at line " + scanner.line() + " closes no group: a GS is missing");
            } else {
                group.trailer(segment(), scanner.line(), transactions);
                keep(group);
            }
        }

        private void cutGroup(String instead) {
            if (group != null) {
                group.cutOff(instead);
                keep(group);
            }
        }

        private void keep(EnvelopeValidator finished) {
            if (!finished.faults().isEmpty() && groups <= MAX_GROUPS) {
                groupFaults.put(groups, finished.faults());
            }
            group = null;
        }

        private void structureError(String what) {
            if (!structureReported) {
                interchange.error(SyntaxFaultKind.INTERCHANGE_STRUCTURE, what);
            }
            structureReported = true;
        }

        private Segment segment() {
            return splitter.read(scanner.segment(), 0);
        }
    }
}
