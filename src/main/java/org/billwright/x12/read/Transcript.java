package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.billwright.x12.Delimiters;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Characters;
import org.billwright.x12.validate.TransactionSetSpec;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's segments as they were read, kept so that it can be shown without reading its file again. A segment is
 * parsed only when it is asked for, so the first page of a million opens as fast as the last.
 */
public final class Transcript {

    // The reader lets no control character into a segment, so these need no escape.
    private static final char AFTER_TRANSACTION = '\f';
    private static final char AFTER_SEGMENT = '\n';
    private static final String BETWEEN_ELEMENTS = "\u001d";

    private static final int BUFFER = 64 * 1024;

    private final String text;

    /** Where each line starts: the envelope's, each segment's, and then the end. */
    private final int[] starts;

    private final TranscriptHeader header;

    private Transcript(String text, int from) {
        this.text = text;
        IntStream.Builder lines = IntStream.builder().add(from);
        for (int start = from; text.charAt(start) != AFTER_TRANSACTION; lines.add(start)) {
            start = text.indexOf(AFTER_SEGMENT, start) + 1;
        }
        this.starts = lines.build().toArray();
        this.header = TranscriptHeader.parse(fields(0));
    }

    /** These transactions as one deflated block. */
    public static byte[] pack(List<TransactionSet> sets) {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(block, deflater, BUFFER)) {
            StringBuilder waiting = new StringBuilder();
            for (TransactionSet set : sets) {
                append("", TranscriptHeader.fields(set), waiting);
                for (Segment segment : set.body().segments()) {
                    append(X12Characters.visible(segment.id()), segment.elements(), waiting);
                    if (waiting.length() >= BUFFER) {
                        out.write(waiting.toString().getBytes(UTF_8));
                        waiting.setLength(0);
                    }
                }
                waiting.append(AFTER_TRANSACTION);
            }
            out.write(waiting.toString().getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return block.toByteArray();
    }

    /** The transactions of a block, in order. Each is indexed only when it is asked for. */
    public static List<Transcript> unpackAll(byte[] block) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(block))) {
            String text = new String(in.readAllBytes(), UTF_8);
            int[] firsts = IntStream.iterate(
                            0, from -> from < text.length(), from -> text.indexOf(AFTER_TRANSACTION, from) + 1)
                    .toArray();
            return new AbstractList<>() {
                @Override
                public Transcript get(int index) {
                    return new Transcript(text, firsts[index]);
                }

                @Override
                public int size() {
                    return firsts.length;
                }
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many segments there are. */
    public int size() {
        return starts.length - 2;
    }

    /** Null for a transaction that stood outside any group. Its faults are not kept. */
    public @Nullable FunctionalGroup group() {
        return header.group();
    }

    /** A delimiter that is a control character is given as its picture. */
    public Delimiters delimiters() {
        return header.delimiters();
    }

    /** Positions count from ST = 1, and both ends are included. */
    public List<Segment> segments(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(this::segment).toList();
    }

    public List<Integer> positionsOf(String segmentId) {
        String start = segmentId + BETWEEN_ELEMENTS;
        String bare = segmentId + AFTER_SEGMENT;
        return IntStream.rangeClosed(1, size())
                .filter(position -> text.startsWith(start, starts[position]) || text.startsWith(bare, starts[position]))
                .boxed()
                .toList();
    }

    /** A transaction of some or all of these segments, from ST on, in its loops. It is not checked again. */
    public TransactionSet transactionOf(List<Segment> segments) {
        Segment st = segments.get(0);
        Loop body = TransactionSetSpec.loopsOf(segments, group());
        boolean checked = TransactionSetSpec.of(st.get(1), group()) != null;
        return new TransactionSet(group(), st.get(1), st.get(2), body, delimiters(), checked, List.of(), List.of());
    }

    private Segment segment(int position) {
        List<String> fields = fields(position);
        List<String> elements = fields.subList(1, fields.size());
        return new Segment(fields.get(0), elements, position, delimiters().component());
    }

    private List<String> fields(int line) {
        return List.of(text.substring(starts[line], starts[line + 1] - 1).split(BETWEEN_ELEMENTS, -1));
    }

    private static void append(String id, List<String> elements, StringBuilder out) {
        out.append(id);
        for (String element : elements) {
            out.append(BETWEEN_ELEMENTS).append(element);
        }
        out.append(AFTER_SEGMENT);
    }
}
