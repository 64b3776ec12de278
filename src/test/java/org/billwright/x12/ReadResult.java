package org.billwright.x12;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.billwright.x12.read.ReaderLimits;
import org.billwright.x12.read.X12Reader;
import org.billwright.x12.write.AcknowledgmentWriter;

/** All that the reader makes of one file. */
public record ReadResult(List<X12Event> events, boolean unreadable) {
    public static final LocalDateTime NOW = LocalDateTime.of(2026, 2, 4, 10, 30);

    public static ReadResult of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static ReadResult of(byte[] bytes) {
        return of(bytes, ReaderLimits.configured());
    }

    public static ReadResult of(byte[] bytes, ReaderLimits limits) {
        return of(bytes, file -> X12Reader.open(file, limits));
    }

    public static ReadResult of(byte[] bytes, IOFunction<Path, X12Reader> open) {
        try {
            Path file = Files.write(Files.createTempFile("billwright", ".x12"), bytes);
            try (X12Reader reader = open.apply(file)) {
                List<X12Event> events = new ArrayList<>();
                reader.forEachRemaining(events::add);
                assertThat(reader.progress()).isEqualTo(1);
                return new ReadResult(events, reader.unreadable());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One transaction, given as the segments between its ST and SE. */
    public static TransactionSet transaction(String kind, String body) {
        return of(X12Text.set(kind, "0001", body)).sets().get(0);
    }

    /** Each fault as its code, its position and its element, with ? before a warning. */
    public static List<String> brief(TransactionSet transaction) {
        return transaction.faults().stream()
                .map(fault -> (fault.error() ? "" : "?")
                        + (fault.code() == null ? fault.kind() : fault.code())
                        + (fault.location() == null
                                ? ""
                                : " " + fault.segment() + " "
                                        + (fault.element() == null
                                                ? fault.location().segmentId()
                                                : fault.element())))
                .toList();
    }

    public static ControlNumbers from(long first) {
        AtomicLong next = new AtomicLong(first);
        return (from, to) -> next.getAndIncrement();
    }

    public <T> List<T> all(Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<TransactionSet> sets() {
        return all(TransactionSet.class);
    }

    public List<Boolean> soundness() {
        return sets().stream().map(TransactionSet::sound).toList();
    }

    public List<SyntaxFault> notices() {
        return all(X12Event.Notice.class).stream().map(X12Event.Notice::fault).toList();
    }

    public List<SyntaxFault> errors() {
        return Stream.concat(notices().stream(), sets().stream().flatMap(one -> one.faults().stream()))
                .filter(SyntaxFault::error)
                .toList();
    }

    /** The segments of every transaction, free of the delimiters that they came with. */
    public List<String> content() {
        return sets().stream()
                .flatMap(one -> one.body().segments().stream())
                .map(segment -> segment.position() + " " + segment.id()
                        + segment.elements().stream()
                                .map(element -> "|" + element.strip().replace(segment.componentSeparator(), '>'))
                                .collect(Collectors.joining()))
                .toList();
    }

    /** The 997s and TA1s, once they have been shown to be valid. */
    public String acknowledgment() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AcknowledgmentWriter acknowledger = new AcknowledgmentWriter(from(500), NOW, received -> out);
        events.forEach(acknowledger::accept);
        return out.size() == 0 ? "" : valid(out.toByteArray(), UTF_8);
    }

    /** Asserts that neither this reader nor StAEDI, as it comes, finds fault with what was written. */
    public static String valid(byte[] written, Charset charset) {
        String text = new String(written, charset);
        ReadResult result = of(written);
        assertThat(result.errors()).as(text).isEmpty();
        assertThat(result.sets()).as(text).allMatch(one -> one.faults().isEmpty());
        try (EDIStreamReader staedi =
                EDIInputFactory.newFactory().createEDIStreamReader(new ByteArrayInputStream(written), charset.name())) {
            while (staedi.hasNext()) {
                if (staedi.next().isError()) {
                    throw new AssertionError(staedi.getErrorType() + " " + staedi.getLocation() + " of " + text);
                }
            }
        } catch (EDIStreamException | IOException e) {
            throw new AssertionError(text, e);
        }
        return text;
    }
}
