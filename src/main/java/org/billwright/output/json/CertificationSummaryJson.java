package org.billwright.output.json;

import java.time.Instant;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.jspecify.annotations.Nullable;

/**
 * A kept certification without its grades, as the API and {@code --format json} give it.
 *
 * @param closedAt null while it is open
 * @param files how many count
 * @param progress as it was graded at the last change
 */
public record CertificationSummaryJson(
        int id,
        String utility,
        String supplier,
        int phase,
        TermsJson terms,
        Instant createdAt,
        Instant changedAt,
        @Nullable Instant closedAt,
        int files,
        CertificationRecord.Progress progress) {
    /** Under the names by which they are given. */
    public record TermsJson(
            @Nullable String supplierName,
            @Nullable Role role,
            List<BillOption> billOption,
            List<Commodity> commodity,
            boolean historyOnly,
            List<String> set,
            boolean endToEnd,
            boolean simulatedDates) {
        static TermsJson of(CertificationEvent.Terms terms) {
            return new TermsJson(
                    terms.supplierName(),
                    terms.role(),
                    terms.billOptions(),
                    terms.commodities(),
                    terms.historyOnly(),
                    terms.overrides().pairs(),
                    terms.endToEnd(),
                    terms.simulatedDates());
        }
    }

    public static CertificationSummaryJson of(CertificationRecord record) {
        return new CertificationSummaryJson(
                record.id(),
                record.utility(),
                record.supplier(),
                record.phase(),
                TermsJson.of(record.terms()),
                record.entry(1).recordedAt(),
                record.entry(record.entries().size()).recordedAt(),
                record.closure().map(CertificationRecord.Entry::recordedAt).orElse(null),
                record.current(CertificationEvent.FileAdded.class).size(),
                record.progress());
    }
}
