package org.billwright.output.report;

import java.time.LocalDateTime;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.billwright.certification.grading.Citation;

/** Where a transaction can be found, in the pieces that a report sets apart. */
final class Citations {
    private Citations() {}

    static String what(Citation citation) {
        LocalDateTime sentAt = citation.sentAt();
        return citation.set()
                + (citation.reference() == null ? "" : " " + citation.reference())
                + (sentAt == null ? "" : ", sent " + sentAt.toLocalDate() + " " + sentAt.toLocalTime());
    }

    /** The folder is the sender's own affair, and means nothing to the partner who reads the report. */
    static ReportCell file(Citation citation, ReportCover cover) {
        String path = cover.evidence().get(citation.sha256());
        return new ReportCell(
                FilenameUtils.getName(citation.file()), null, null, path == null ? Map.of() : Map.of(0, path));
    }
}
