package org.billwright.web.console.certification;

import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.kept.EntryJson;
import org.billwright.ledger.CertificationEvent;
import org.billwright.web.console.ui.Link;
import org.jspecify.annotations.Nullable;

/** One scenario of a certification, frame by frame. */
record Worksheet(Dossier dossier, ScenarioGrade grade, LocalDate today) {

    Link address() {
        return dossier.worksheet(grade);
    }

    /** The records, waivers and chosen accounts that stand for this scenario. */
    List<EntryJson> entries() {
        return EntryJson.journal(dossier.certification().record()).stream()
                .filter(entry -> !entry.withdrawn() && grade.id().equals(scenarioOf(entry.details())))
                .toList();
    }

    private static @Nullable String scenarioOf(Object event) {
        if (event instanceof CertificationEvent.Attested word) {
            return word.scenario();
        }
        return event instanceof CertificationEvent.Assigned assigned ? assigned.scenario() : null;
    }
}
