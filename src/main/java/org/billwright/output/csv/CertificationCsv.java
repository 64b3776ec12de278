package org.billwright.output.csv;

import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;

/** Stored certifications and their journals as CSV. */
public final class CertificationCsv {
    private static final CsvTable<CertificationRecord.Progress> PROGRESS = CsvTable.of(
                    "passed", CertificationRecord.Progress::passed)
            .and("failed", CertificationRecord.Progress::failed)
            .and("incomplete", CertificationRecord.Progress::incomplete)
            .and("not_started", CertificationRecord.Progress::notStarted)
            .and("waived", CertificationRecord.Progress::waived)
            .and("complete", CertificationRecord.Progress::complete);

    public static final CsvTable<CertificationSummaryJson> CERTIFICATIONS = CsvTable.of(
                    "id", CertificationSummaryJson::id)
            .and("utility", CertificationSummaryJson::utility)
            .and("supplier", CertificationSummaryJson::supplier)
            .and("supplier_name", summary -> summary.terms().supplierName())
            .and("phase", CertificationSummaryJson::phase)
            .and("created_at", CertificationSummaryJson::createdAt)
            .and("changed_at", CertificationSummaryJson::changedAt)
            .and("files", CertificationSummaryJson::files)
            .and(CertificationSummaryJson::progress, PROGRESS);

    public static final CsvTable<EntryJson> JOURNAL = CsvTable.of("number", EntryJson::number)
            .and("recorded_at", EntryJson::recordedAt)
            .and("author", EntryJson::author)
            .and("type", EntryJson::type)
            .and("text", EntryJson::text)
            .and("withdrawn", EntryJson::withdrawn);

    private CertificationCsv() {}
}
