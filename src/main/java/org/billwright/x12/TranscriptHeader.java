package org.billwright.x12;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a transcript keeps of the envelopes around its transaction. */
record TranscriptHeader(Delimiters delimiters, @Nullable Group group) {

    static List<String> fields(TransactionSet set) {
        Delimiters delimiters = set.delimiters();
        List<String> fields =
                new ArrayList<>(List.of("" + delimiters.element() + delimiters.component() + delimiters.segmentEnd()));
        Group group = set.group();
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
        fields.replaceAll(Characters::visible);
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
                new Address(field.next(), field.next()),
                new Address(field.next(), field.next()),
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
                new Group(1, outer, field.next(), field.next(), field.next(), field.next(), field.next(), List.of()));
    }

    private static @Nullable LocalDateTime time(String text) {
        return text.isEmpty() ? null : LocalDateTime.parse(text);
    }
}
