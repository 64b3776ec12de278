package org.billwright.x12.write;

import io.xlate.edi.stream.EDIOutputFactory;
import io.xlate.edi.stream.EDIStreamConstants;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.billwright.concurrent.BackgroundTask;
import org.billwright.x12.Delimiters;
import org.billwright.x12.validate.EnvelopeSchema;
import org.jspecify.annotations.Nullable;

/**
 * Writes the segments of one interchange through StAEDI, which validates the envelopes, their counts and their control
 * numbers. {@link EnvelopeHeaders} and {@link ElementFormatter} replace every received value that it would refuse.
 */
final class SegmentWriter {
    private record PendingSegment(String id, List<List<String>> elements) {}

    /** StAEDI encodes a character at a time, so each full batch is written on another thread. */
    private static final int BATCH_SIZE = 256;

    private List<PendingSegment> pending = new ArrayList<>();
    private @Nullable BackgroundTask<?> writing;

    private final OutputStream out;
    private final EDIStreamWriter staedi;

    /** StAEDI can only end a line as this platform does, so each segment is taken from it and given the partner's. */
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    private final byte[] lineEnd;

    /** @param version ISA12, which selects StAEDI's schema of the envelopes */
    SegmentWriter(String version, Delimiters delimiters, OutputStream out) {
        this.out = out;
        this.lineEnd = delimiters.terminator().substring(1).getBytes(delimiters.charset());
        EDIOutputFactory factory = EDIOutputFactory.newFactory();
        factory.setProperty(EDIOutputFactory.TRUNCATE_EMPTY_ELEMENTS, true);
        factory.setProperty(EDIStreamConstants.Delimiters.SEGMENT, delimiters.segmentEnd());
        factory.setProperty(EDIStreamConstants.Delimiters.DATA_ELEMENT, delimiters.element());
        try {
            staedi = factory.createEDIStreamWriter(written, delimiters.charset().name());
            staedi.setControlSchema(EnvelopeSchema.of(version));
            staedi.startInterchange();
        } catch (EDIStreamException e) {
            throw new IllegalStateException("StAEDI cannot write an interchange of version " + version + ".", e);
        }
    }

    /** Writes a header or a trailer, which has no composite element. */
    void writeEnvelope(String id, List<String> elements) {
        write(id, elements.stream().map(List::of).toList());
    }

    /** @param elements the components of each; an element that is not composite has one */
    void write(String id, List<List<String>> elements) {
        pending.add(new PendingSegment(id, elements));
        if (pending.size() == BATCH_SIZE) {
            List<PendingSegment> batch = nextBatch();
            writing = new BackgroundTask<>("billwright-writer", () -> {
                batch.forEach(this::writeNow);
                return batch;
            });
        }
    }

    void flush() {
        nextBatch().forEach(this::writeNow);
        Uncheck.run(out::flush);
    }

    /** Waits for the one before it. */
    private List<PendingSegment> nextBatch() {
        if (writing != null) {
            writing.result();
        }
        List<PendingSegment> batch = pending;
        pending = new ArrayList<>();
        return batch;
    }

    private void writeNow(PendingSegment segment) {
        try {
            staedi.writeStartSegment(segment.id);
            for (List<String> components : segment.elements) {
                writeElement(components);
            }
            staedi.writeEndSegment().flush();
            written.writeTo(out);
            written.reset();
            out.write(lineEnd);
        } catch (EDIStreamException e) {
            throw new IllegalStateException("StAEDI refused to write the segment " + segment.id + ".", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeElement(List<String> components) throws EDIStreamException {
        if (components.size() == 1) {
            staedi.writeElement(components.get(0));
            return;
        }
        staedi.writeStartElement();
        for (String component : components) {
            staedi.writeComponent(component);
        }
        staedi.endElement();
    }
}
