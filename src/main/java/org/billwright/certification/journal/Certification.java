package org.billwright.certification.journal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.Grades;
import org.billwright.ledger.certifications.CertificationRecord;

/** A stored certification, graded by the rule set now in force, with the records and waivers that count. */
public record Certification(CertificationRecord record, Grades grades, List<Attestation> attestations) {
    public int id() {
        return record.id();
    }

    /** The same, showing only these scenarios; all of them for an empty list. */
    public Certification only(List<String> ids) {
        Set<String> wanted = ids.stream().map(id -> grades.list().byId(id).id()).collect(Collectors.toSet());
        return wanted.isEmpty() ? this : new Certification(record, grades.only(wanted), attestations);
    }
}
