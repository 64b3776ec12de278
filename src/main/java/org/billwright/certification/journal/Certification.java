package org.billwright.certification.journal;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.Status;
import org.billwright.ledger.certifications.CertificationRecord;

/** A stored certification, with what people have said that counts. It is graded by the rule set now in force, unless it is closed. */
public record Certification(CertificationRecord record, Grades grades, List<Attestation> attestations) {
    public int id() {
        return record.id();
    }

    public boolean closed() {
        return record.closure().isPresent();
    }

    /** The same, showing only these scenarios; all of them for an empty list. */
    public Certification only(List<String> ids) {
        Set<String> wanted = ids.stream().map(id -> grades.list().byId(id).id()).collect(Collectors.toSet());
        return wanted.isEmpty() ? this : new Certification(record, grades.only(wanted), attestations);
    }

    /** With the counts that the list of certifications shows. */
    Certification withProgress() {
        ToIntFunction<Status> count = status -> Math.toIntExact(grades.count(status));
        CertificationRecord.Progress progress = new CertificationRecord.Progress(
                count.applyAsInt(Status.PASSED),
                count.applyAsInt(Status.FAILED),
                count.applyAsInt(Status.INCOMPLETE),
                count.applyAsInt(Status.NOT_STARTED),
                count.applyAsInt(Status.WAIVED),
                grades.complete(),
                grades.rehearsal());
        return new Certification(record.with(progress), grades, attestations);
    }
}
