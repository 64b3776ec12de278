package org.billwright.web.console.certification;

import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.output.json.EntryJson;
import org.billwright.web.console.ui.ConsoleUrl;
import org.jspecify.annotations.Nullable;

/** One scenario of a certification, frame by frame. */
record WorksheetView(CertificationView view, ScenarioGrade grade, LocalDate today) {

    ConsoleUrl address() {
        return view.worksheet(grade);
    }

    /** The records, waivers, failures and chosen accounts that stand for this scenario. */
    List<EntryJson> entries() {
        return EntryJson.journal(view.certification().record()).stream()
                .filter(entry -> !entry.withdrawn() && grade.id().equals(scenarioOf(entry.details())))
                .toList();
    }

    private static @Nullable String scenarioOf(Object event) {
        if (event instanceof CertificationEvent.Attested word) {
            return word.scenario();
        }
        if (event instanceof CertificationEvent.Failed failed) {
            return failed.scenario();
        }
        return event instanceof CertificationEvent.Assigned assigned ? assigned.scenario() : null;
    }
}
