package org.billwright.web.console.certification;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.ReportFormat;
import org.billwright.web.Routes;
import org.billwright.web.console.ui.ConsoleUrl;
import org.jspecify.annotations.Nullable;

/** What every page of one certification shows of it, and where its other pages and downloads are. */
record CertificationView(Certification certification) {

    Grades grades() {
        return certification.grades();
    }

    String supplier() {
        return Stream.of(certification.record().terms().supplierName(), grades().supplierName())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("Supplier " + certification.record().supplier());
    }

    String title() {
        return supplier() + " with " + grades().list().utility().name();
    }

    int files() {
        return certification
                .record()
                .current(CertificationEvent.FileAdded.class)
                .size();
    }

    ConsoleUrl address() {
        return CertificationPages.address(certification.id());
    }

    ConsoleUrl worksheet(ScenarioGrade grade) {
        return address().then("scenarios", grade.id());
    }

    ConsoleUrl report(ReportFormat format) {
        return route().then("report").with("format", format);
    }

    ConsoleUrl rehearsal() {
        return selection()
                .route("rehearsal")
                .with("supplier", certification.record().supplier());
    }

    ScenarioSelection selection() {
        ScenarioList list = grades().list();
        return new ScenarioSelection(
                list.utility(), list.choices(), certification.record().terms().overrides());
    }

    ConsoleUrl file(int entry) {
        return route().then("journal", entry, "file");
    }

    /** Null where several files have its name. */
    @Nullable
    ConsoleUrl file(Citation citation) {
        List<CertificationRecord.Entry> named = certification.record().current().stream()
                .filter(entry -> entry.event() instanceof CertificationEvent.FileAdded file
                        && file.name().equals(citation.file()))
                .toList();
        return named.size() == 1 ? file(named.get(0).number()) : null;
    }

    private ConsoleUrl route() {
        return ConsoleUrl.to(Routes.API + "/certifications", certification.id());
    }
}
