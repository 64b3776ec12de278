package org.billwright.output.report;

import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.journal.Certification;
import org.jspecify.annotations.Nullable;

/**
 * What a report says beyond the grades.
 *
 * @param date that of the report
 * @param supplierName null for the name in the files
 * @param attestations the records and waivers on which the grades rest
 */
public record ReportCover(LocalDate date, @Nullable String supplierName, List<Attestation> attestations) {
    public static ReportCover of(Certification certification, LocalDate date) {
        return new ReportCover(date, certification.record().terms().supplierName(), certification.attestations());
    }
}
