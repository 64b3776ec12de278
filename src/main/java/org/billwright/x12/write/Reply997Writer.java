package org.billwright.x12.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.x12.ElementValues;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.SyntaxFaultKind.ReplyElement;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.write.InterchangeWriter.WrittenTransaction;
import org.jspecify.annotations.Nullable;

/** Streams the 997 for one group. */
final class Reply997Writer {
    /** AK302 and the counts of AK9 have six digits. */
    private static final int MAX_COUNT = 999_999;

    private static final int MAX_ELEMENT = 99;
    private static final int MAX_CODES = 5;
    private static final String SEGMENTS_IN_ERROR = "5";
    private static final String ELEMENTS_IN_ERROR = "8";

    private final FunctionalGroup group;
    private final InterchangeWriter writer;
    private long received;
    private long accepted;
    private boolean errorsNoted;
    private boolean anyRead;

    Reply997Writer(FunctionalGroup group, InterchangeWriter writer) {
        this.group = group;
        this.writer = writer;
        writer.startTransaction("997");
        String control = ElementValues.controlNumber(group.control()).isPresent() ? group.control() : "0";
        writer.add(Segment.of("AK1", orElse(group.functionalId(), "ZZ"), control));
    }

    /** In a rejected group only a transaction with faults of its own is listed: the AK9 speaks for the others. */
    void add(TransactionSet transaction) {
        List<SyntaxFault> faults = transaction.faults().stream()
                .filter(fault -> fault.kind().replyElement() != ReplyElement.NONE)
                .toList();
        received++;
        boolean passed = transaction.sound() && (group.isVersion4010() || transaction.readable());
        accepted += passed ? 1 : 0;
        anyRead |= transaction.readable();
        errorsNoted |= !faults.isEmpty();
        if (received > MAX_COUNT || (faults.isEmpty() && (!group.sound() || !passed))) {
            return;
        }
        writer.add(Segment.of("AK2", orElse(transaction.set(), "000"), orElse(transaction.control(), "0000")));
        locate(faults);
        String verdict = !passed ? "R" : faults.isEmpty() ? "A" : "E";
        Stream<String> codes = faults.stream()
                .map(fault -> fault.kind().replyElement() == ReplyElement.AK502
                        ? fault.kind().code()
                        : SEGMENTS_IN_ERROR);
        writer.add(withCodes("AK5", List.of(verdict), codes));
    }

    private void locate(List<SyntaxFault> faults) {
        int segmentOfLastAk4 = 0;
        for (SyntaxFault fault : faults) {
            Location location = fault.location();
            if (location == null || location.segment() > MAX_COUNT) {
                continue;
            }
            if (fault.kind().replyElement() == ReplyElement.AK304) {
                writer.add(ak3(location, fault.kind().code()));
                segmentOfLastAk4 = 0;
            } else if (fault.kind().replyElement() == ReplyElement.AK403 && location.element() != null) {
                if (location.segment() != segmentOfLastAk4) {
                    writer.add(ak3(location, ELEMENTS_IN_ERROR));
                }
                segmentOfLastAk4 = location.segment();
                String position = Integer.toString(Math.min(location.element(), MAX_ELEMENT));
                writer.add(Segment.of(
                        "AK4", position, "", fault.kind().code(), location.value() == null ? "" : location.value()));
            }
        }
    }

    private Segment ak3(Location location, String code) {
        return Segment.of("AK3", orElse(location.segmentId(), "ZZZ"), Integer.toString(location.segment()), "", code);
    }

    WrittenTransaction finish(@Nullable Long declared) {
        boolean rejected = !group.sound() || versionNotRead() || (accepted == 0 && received > 0);
        String verdict = rejected ? "R" : accepted < received ? "P" : errorsNoted ? "E" : "A";
        Stream<String> codes = Stream.concat(
                        group.faults().stream().map(SyntaxFault::kind),
                        versionNotRead() ? Stream.of(SyntaxFaultKind.GROUP_VERSION) : Stream.empty())
                .filter(kind -> kind.replyElement() == ReplyElement.AK905)
                .map(SyntaxFaultKind::code);
        String included = count(declared == null ? received : declared);
        writer.add(withCodes("AK9", List.of(verdict, included, count(received), count(accepted)), codes));
        return writer.endTransaction();
    }

    private boolean versionNotRead() {
        return !group.isVersion4010() && !anyRead;
    }

    private static Segment withCodes(String id, List<String> first, Stream<String> codes) {
        List<String> elements = new ArrayList<>(first);
        codes.distinct().limit(MAX_CODES).forEach(elements::add);
        return new Segment(id, elements, 0);
    }

    private static String count(long count) {
        return Long.toString(Math.min(count, MAX_COUNT));
    }

    /** The 997 must name what it rejects, even when the fault is that it has no name. */
    private String orElse(String text, String placeholder) {
        return writer.clean(text).isEmpty() ? placeholder : text;
    }
}
