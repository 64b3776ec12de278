package org.billwright.x12.read;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import io.xlate.edi.stream.EDIStreamValidationError;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.read.StrictErrors.Entry;
import org.billwright.x12.validate.EnvelopeSchema;
import org.billwright.x12.validate.SegmentSpec;
import org.billwright.x12.validate.SegmentSpec.Element;
import org.billwright.x12.validate.SegmentSpec.ElementType;

/** One pass of StAEDI over one interchange, which sorts its errors by the transaction or envelope that they lie in. */
final class StrictValidation {
    /** What the tolerant reader passes over without a notice, wherever it stands between transactions. */
    private static final Set<String> CONTROL_SEGMENTS =
            Set.of("ISA", "ISB", "ISE", "TA1", "TA3", "GS", "GE", "ST", "IEA");

    private final EnvelopePrescan.Result prescan;
    private final FileEncoding encoding;
    private final boolean repeatsNotices;
    private final StrictErrors errors = new StrictErrors();

    private final List<Entry> ofGroup = new ArrayList<>();
    private final List<Entry> ofTransaction = new ArrayList<>();
    private int groups;
    private int transactions;
    private int firstOfGroup = 1;
    private boolean version4010;
    private String segmentId = "";
    private long line;

    /** Counts from ST = 1, and is 0 outside a transaction. */
    private int position;

    /** StAEDI takes a transaction for part of the one before it if that lacks its SE, and blames it wrongly. */
    private boolean afterUnclosed;

    /** @param repeatsNotices whether to report what the tolerant reader has a notice of, too */
    StrictValidation(EnvelopePrescan.Result prescan, FileEncoding encoding, boolean repeatsNotices) {
        this.prescan = prescan;
        this.encoding = encoding;
        this.repeatsNotices = repeatsNotices;
        this.line = prescan.extent().line();
    }

    StrictErrors run(InputStream interchange) throws IOException {
        try (EDIStreamReader staedi = EDIInputFactory.newFactory()
                .createEDIStreamReader(interchange, encoding.ofReplies().name())) {
            while (staedi.hasNext()) {
                accept(staedi.next(), staedi);
            }
        } catch (EDIStreamException e) {
            stopped(e);
        }
        endGroup();

        return errors;
    }

    private void accept(EDIStreamEvent event, EDIStreamReader staedi) {
        switch (event) {
            case START_INTERCHANGE -> staedi.setControlSchema(EnvelopeSchema.of(staedi.getVersion()[0]));
            case START_SEGMENT -> startSegment(staedi.getText(), line(staedi.getLocation()));
            case START_TRANSACTION ->
                version4010 = staedi.getTransactionVersionString().contains("004010");
            case START_COMPOSITE -> checkComposite(staedi.getLocation().getElementPosition());
            case SEGMENT_ERROR -> segmentError(staedi.getErrorType(), staedi.getText(), line(staedi.getLocation()));
            case ELEMENT_DATA_ERROR, ELEMENT_OCCURRENCE_ERROR ->
                elementError(staedi.getErrorType(), staedi.getLocation().getElementPosition(), staedi.getText());
            case ELEMENT_DATA -> {
                if (repeatsNotices
                        && prescan.extent().repaired()
                        && StringUtils.containsAny(staedi.getText(), "\r\n")) {
                    int n = staedi.getLocation().getElementPosition();
                    addAt(n, StrictMessages.ofLineBreak(segmentId, n, line));
                }
            }
            case END_SEGMENT -> {
                if (segmentId.equals("SE")) {
                    endTransaction();
                }
            }
            default -> {}
        }
    }

    private void startSegment(String id, long at) {
        segmentId = id;
        line = id.equals("ISA") ? line : at;
        position = position == 0 ? 0 : position + 1;
        switch (id) {
            case "GS", "IEA" -> {
                endGroup();
                groups++;
            }
            case "GE" -> endTransaction();
            case "ST" -> {
                boolean unclosed = position > 0;
                endTransaction();
                afterUnclosed = unclosed;
                transactions++;
                position = 1;
            }
            default -> {}
        }
    }

    private void endTransaction() {
        if (!afterUnclosed) {
            errors.add(transactions, transactions, ofTransaction);
        }
        afterUnclosed = false;
        ofTransaction.clear();
        position = 0;
    }

    private void endGroup() {
        endTransaction();
        errors.add(firstOfGroup, transactions, ofGroup);
        ofGroup.clear();
        firstOfGroup = transactions + 1;
    }

    /** StAEDI has no schema of the sets, so the dictionary says whether an element that it has split is composite. */
    private void checkComposite(int n) {
        Element element = position > 1 && version4010 ? SegmentSpec.element(segmentId, n) : null;
        if (element != null && element.type() != ElementType.COMPOSITE && element.type() != ElementType.ANY) {
            addAt(n, StrictMessages.ofComponentSeparator(segmentId, n, line));
        }
    }

    private void elementError(EDIStreamValidationError error, int n, String value) {
        // X12 allows a control character as a separator, but StAEDI validates ISA11 and ISA16 as if they were text.
        boolean separator = segmentId.equals("ISA") && (n == 11 || n == 16);
        // The tolerant reader rejects a wrong count, and StAEDI miscounts after a trailer that is missing.
        if (error != EDIStreamValidationError.CONTROL_COUNT_DOES_NOT_MATCH_ACTUAL_COUNT
                && !(separator && error == EDIStreamValidationError.INVALID_CHARACTER_DATA)) {
            addAt(n, StrictMessages.ofElement(error, segmentId, n, line, value));
        }
    }

    private void addAt(int n, String message) {
        Location location = new Location(position, segmentId, n, null);
        if (position > 0) {
            add(ofTransaction, location, message, false);
        } else if (segmentId.equals("GS") || segmentId.equals("GE")) {
            List<SyntaxFault> noticed = prescan.groupFaults().getOrDefault(groups, List.of());
            add(ofGroup, location, message, location.isAmong(noticed));
        } else {
            boolean noticed = location.isAmong(prescan.faults()) || !CONTROL_SEGMENTS.contains(segmentId);
            add(errors.ofInterchange, location, message, noticed);
        }
    }

    /** A missing trailer is left out: the tolerant reader rejects what it should have closed, and nothing else. */
    private void segmentError(EDIStreamValidationError error, String id, long at) {
        if (error != EDIStreamValidationError.MANDATORY_SEGMENT_MISSING) {
            add(
                    position > 0 ? ofTransaction : errors.ofInterchange,
                    new Location(position > 0 ? position + 1 : 0, id, null, null),
                    StrictMessages.ofSegment(error, id, at),
                    position == 0 && !CONTROL_SEGMENTS.contains(id));
        }
    }

    /** A translator that cannot go on takes nothing of the interchange. */
    private void stopped(EDIStreamException e) {
        boolean converted = !encoding.charset().equals(encoding.ofReplies());
        boolean inIsa = segmentId.isEmpty();
        long at = e.getLocation() == null ? line : Math.max(line, line(e.getLocation()));
        String message = converted
                ? StrictMessages.ofCharset(encoding.charset())
                : inIsa ? StrictMessages.ofIsa(line) : StrictMessages.ofUnreadable(segmentId, at);
        boolean unpadded =
                inIsa && prescan.faults().stream().anyMatch(fault -> fault.kind() == SyntaxFaultKind.REPAIRED);
        if (repeatsNotices || !(converted || unpadded || prescan.extent().repaired())) {
            errors.ofInterchange.add(new Entry(new Location(0, segmentId, null, null), message));
        }
    }

    private void add(List<Entry> entries, Location location, String message, boolean noticed) {
        if ((repeatsNotices || !noticed)
                && entries.size() < StrictErrors.MAX_IN_ONE_PLACE
                && entries.stream().noneMatch(entry -> entry.place().equals(location))) {
            entries.add(new Entry(location, message));
        }
    }

    private long line(io.xlate.edi.stream.Location inInterchange) {
        return prescan.extent().line() + inInterchange.getLineNumber() - 1;
    }
}
