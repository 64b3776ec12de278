package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Event.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file as a stream of events, holding one transaction at a time. Nothing that the file contains makes it throw:
 * bad input is a {@link SyntaxFault}. A failing disk is an {@link UncheckedIOException}.
 */
public final class X12Reader implements Iterator<X12Event>, AutoCloseable {
    private static final int SNIFFED_BYTES = 512;

    private final Queue<X12Event> events = new ArrayDeque<>();
    private final long size;
    private final @Nullable EventAssembler assembler;

    private X12Reader(Path file, ReaderLimits limits, StrictReader.Scope strict) throws IOException {
        size = Files.size(file);
        DecodedContent content = DecodedContent.of(file);
        String signature = content.start(SNIFFED_BYTES);
        NonX12Format foreign = NonX12Format.of(signature);
        if (foreign != null && foreign.isContainer()) {
            notX12(foreign.message());
            assembler = null;
            return;
        }
        FileEncoding encoding = FileEncoding.of(content, signature);
        assembler = new EventAssembler(content, encoding, strict, limits, events::add);
        if (!assembler.foundX12()) {
            String start = new String(signature.getBytes(ISO_8859_1), encoding.charset());
            notX12(foreign != null ? foreign.message() : NonX12Format.explain(start));
        } else {
            Stream.of(content.repair(), encoding.repair())
                    .filter(Objects::nonNull)
                    .forEach(repair -> events.add(new Notice(SyntaxFault.warning(SyntaxFaultKind.REPAIRED, repair))));
        }
    }

    private void notX12(String message) {
        events.add(new Notice(SyntaxFault.error(SyntaxFaultKind.NOT_X12, message)));
    }

    /** Opens a regular file, which is read more than once and must not change meanwhile. */
    public static X12Reader open(Path file) throws IOException {
        return open(file, ReaderLimits.configured());
    }

    public static X12Reader open(Path file, ReaderLimits limits) throws IOException {
        return new X12Reader(file, limits, new StrictReader.Scope(group -> false, false));
    }

    /** Also reads these groups strictly. A fault that a {@link Notice} reports is not among the strict errors. */
    public static X12Reader openStrict(Path file, Predicate<FunctionalGroup> groups) throws IOException {
        StrictReader.Scope scope = new StrictReader.Scope(group -> group != null && groups.test(group), false);
        return new X12Reader(file, ReaderLimits.configured(), scope);
    }

    /** Also reads all of it strictly, for a caller that shows no warning among the notices: none is left out. */
    public static X12Reader openStrict(Path file) throws IOException {
        return new X12Reader(file, ReaderLimits.configured(), new StrictReader.Scope(group -> true, true));
    }

    /** Whether the file is not X12 at all. Its only event is then a notice that says what it is. */
    public boolean unreadable() {
        return assembler == null || !assembler.foundX12();
    }

    /** The interchange with which the file begins, if it does. Ask before the first event is taken. */
    public Optional<Interchange> firstInterchange() {
        boolean more = assembler != null;
        while (more && events.stream().allMatch(Notice.class::isInstance)) {
            more = assembler != null && assembler.step();
        }
        return events.stream()
                .filter(X12Event.InterchangeStart.class::isInstance)
                .map(start -> ((X12Event.InterchangeStart) start).interchange())
                .findFirst();
    }

    /** The share of the file that has been read, from 0 to 1. */
    public double progress() {
        return assembler == null || assembler.finished() ? 1 : Math.min(1, (double) assembler.bytesRead() / size);
    }

    @Override
    public boolean hasNext() {
        boolean more = true;
        while (events.isEmpty() && more) {
            more = assembler != null && assembler.step();
        }
        return !events.isEmpty();
    }

    @Override
    public X12Event next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return events.remove();
    }

    @Override
    public void close() {
        Uncheck.run(() -> IOUtils.close(assembler));
    }
}
