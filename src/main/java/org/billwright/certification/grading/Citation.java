package org.billwright.certification.grading;

import java.time.LocalDateTime;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.x12.FunctionalGroup;
import org.jspecify.annotations.Nullable;

/**
 * Where a transaction can be found. Null is not stated.
 *
 * @param sha256 that of its file, since files may share a name
 * @param sentAt the date and time in its ISA, which may be simulated
 * @param interchange ISA13
 * @param group GS06
 * @param control ST02
 * @param reference its own id, such as an invoice number
 * @param rehearsal whether it is from a rehearsal file
 */
public record Citation(
        String file,
        String sha256,
        @Nullable LocalDateTime sentAt,
        @Nullable String interchange,
        @Nullable String group,
        String set,
        String control,
        @Nullable String reference,
        boolean rehearsal) {

    static Citation of(ExchangedTransaction exchanged) {
        FunctionalGroup group = exchanged.set().group();
        return new Citation(
                exchanged.file(),
                exchanged.sha256(),
                group == null ? null : group.interchange().sentAt(),
                group == null ? null : group.interchange().control(),
                group == null ? null : group.control(),
                exchanged.set().set(),
                exchanged.set().control(),
                exchanged.reference(),
                exchanged.rehearsal());
    }

    /** Such as "810 INV1001 in march.x12, sent 2026-03-02 09:00 (ISA 000000012, GS 12, ST 0001)". */
    public String words() {
        return set + (reference == null ? "" : " " + reference) + " in " + file
                + (sentAt == null ? "" : ", sent " + sentAt.toLocalDate() + " " + sentAt.toLocalTime())
                + " (" + controls() + ")";
    }

    public String controls() {
        return (interchange == null ? "" : "ISA " + interchange + ", GS " + group + ", ") + "ST " + control;
    }
}
