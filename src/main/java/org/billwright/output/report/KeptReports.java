package org.billwright.output.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.output.ReportFormat;
import org.billwright.rules.RuleSet;

/** The reports of kept certifications. Those of a closed one are written once, when it is closed. */
public record KeptReports(Certifications certifications) implements Certifications.Reports {
    public String fileName(Certification certification, ReportFormat format) {
        return report(certification).fileName(format);
    }

    public byte[] as(Certification certification, ReportFormat format) throws IOException {
        return certification.closed() && certification.grades().whole()
                ? certifications.report(certification.id(), documentName(format))
                : report(certification).as(format, () -> certifications.evidence(certification.record()));
    }

    @Override
    public Map<String, byte[]> write(Certification closed, RuleSet ruleSet) throws IOException {
        CertificationReport report = report(closed);
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        ReportZip.write(report, certifications.evidence(closed.record()), ruleSet, zip);
        Map<String, byte[]> documents = new HashMap<>();
        for (ReportFormat format : ReportFormat.values()) {
            documents.put(
                    documentName(format), format == ReportFormat.ZIP ? zip.toByteArray() : report.as(format, List::of));
        }
        return documents;
    }

    private CertificationReport report(Certification certification) {
        return new CertificationReport(certification.grades(), ReportCover.of(certification, certifications.today()));
    }

    private static String documentName(ReportFormat format) {
        return "report." + format.label();
    }
}
