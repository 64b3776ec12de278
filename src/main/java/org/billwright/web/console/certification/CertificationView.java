package org.billwright.web.console.certification;

import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.output.ReportFormat;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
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

    boolean mayChange(PageRequest request) {
        return request.caller().may(Permission.SUBMIT) && !certification.closed();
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

    @Nullable
    ConsoleUrl file(Citation citation) {
        return certification.record().current().stream()
                .filter(entry -> entry.event() instanceof CertificationEvent.FileAdded file
                        && file.sha256().equals(citation.sha256()))
                .findFirst()
                .map(entry -> file(entry.number()))
                .orElse(null);
    }

    private ConsoleUrl route() {
        return ConsoleUrl.to(Routes.API + "/certifications", certification.id());
    }
}
