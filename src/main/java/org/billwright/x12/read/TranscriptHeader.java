package org.billwright.x12.read;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.billwright.x12.Delimiters;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Characters;
import org.jspecify.annotations.Nullable;

/** What a transcript keeps of the envelopes around its transaction. */
record TranscriptHeader(Delimiters delimiters, @Nullable FunctionalGroup group) {

    static List<String> fields(TransactionSet set) {
        Delimiters delimiters = set.delimiters();
        List<String> fields =
                new ArrayList<>(List.of("" + delimiters.element() + delimiters.component() + delimiters.segmentEnd()));
        FunctionalGroup group = set.group();
        if (group != null) {
            Interchange outer = group.interchange();
            fields.addAll(List.of(
                    outer.sender().qualifier(),
                    outer.sender().id(),
                    outer.receiver().qualifier(),
                    outer.receiver().id(),
                    Objects.toString(outer.sentAt(), ""),
                    outer.version(),
                    outer.control(),
                    String.valueOf(outer.test()),
                    group.functionalId(),
                    group.sender(),
                    group.receiver(),
                    group.control(),
                    group.version()));
        }
        fields.replaceAll(X12Characters::visible);
        return fields;
    }

    /** From a line whose first field, where a segment has its id, is empty. */
    static TranscriptHeader parse(List<String> line) {
        Iterator<String> field = line.listIterator(1);
        String marks = field.next();
        Delimiters delimiters = new Delimiters(marks.charAt(0), marks.charAt(1), marks.substring(2));
        if (!field.hasNext()) {
            return new TranscriptHeader(delimiters, null);
        }
        Interchange outer = new Interchange(
                1,
                new InterchangeAddress(field.next(), field.next()),
                new InterchangeAddress(field.next(), field.next()),
                time(field.next()),
                field.next(),
                field.next(),
                false,
                Boolean.parseBoolean(field.next()),
                delimiters,
                "",
                List.of());
        return new TranscriptHeader(
                delimiters,
                new FunctionalGroup(
                        1, outer, field.next(), field.next(), field.next(), field.next(), field.next(), List.of()));
    }

    private static @Nullable LocalDateTime time(String text) {
        return text.isEmpty() ? null : LocalDateTime.parse(text);
    }
}
