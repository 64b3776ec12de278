package org.billwright.output.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.journal.Certification;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.certifications.CertificationRecord;
import org.jspecify.annotations.Nullable;

/**
 * What a report says beyond the grades.
 *
 * @param date that of the report
 * @param supplierName null for the name in the files
 * @param attestations what people have said, on which the grades rest
 * @param closedBy who closed the certification on that date; null while it is open
 * @param evidence by its SHA-256, the path of each file that lies beside the report
 */
public record ReportCover(
        LocalDate date,
        @Nullable String supplierName,
        List<Attestation> attestations,
        @Nullable String closedBy,
        Map<String, String> evidence) {
    /** For files that no certification keeps. */
    public ReportCover(LocalDate date, @Nullable String supplierName, List<Attestation> attestations) {
        this(date, supplierName, attestations, null, Map.of());
    }

    /** The report of a closed certification has the date of its closing. */
    static ReportCover of(Certification certification, LocalDate today) {
        Optional<CertificationRecord.Entry> closure = certification.record().closure();
        return new ReportCover(
                closure.map(entry -> MarketTime.dateOf(entry.recordedAt())).orElse(today),
                certification.record().terms().supplierName(),
                certification.attestations(),
                closure.map(CertificationRecord.Entry::author).orElse(null),
                Map.of());
    }

    ReportCover beside(Map<String, String> files) {
        return new ReportCover(date, supplierName, attestations, closedBy, files);
    }
}
