package org.billwright.certification.grading;

import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.tables.schema.NameSuggestions;
import org.jspecify.annotations.Nullable;

/**
 * A person's dated statement about a scenario, or about one frame of it.
 *
 * @param frame null for the whole scenario
 * @param note what was seen, or the reason for a waiver or a failure
 */
public record Attestation(
        Type type, String scenario, @Nullable String frame, LocalDate date, String by, String note) {
    /** What the person says. */
    public enum Type implements Labelled {
        /**
         * Something that EDI cannot show was done. It passes a manual frame, and settles what the files leave in
         * doubt. It cannot pass a transaction that is missing or wrong.
         */
        RECORD("Recorded", "A record needs a note of what was seen."),
        /** It is not owed. Whatever passes all the same is still shown as passed. */
        WAIVER("Waived", "A waiver needs its reason."),
        /** It has failed for a reason that the files do not show, such as a wrong printed bill. Only its withdrawal undoes that. */
        FAILURE("Failed", "A failure needs its reason.");

        private final String done;
        private final String whenBlank;

        Type(String done, String whenBlank) {
            this.done = done;
            this.whenBlank = whenBlank;
        }
    }

    /** Such as "Waived by A. Analyst on 2026-03-02: tested last year". */
    public String words() {
        return type.done + (by.isBlank() ? "" : " by " + by) + " on " + date + ": " + note;
    }

    /** Refuses a scenario or a frame that the list does not have, and gives both their standard spelling. */
    public Attestation checkedAgainst(ScenarioList list) {
        Scenario named = list.byId(scenario);
        List<String> frames = named.frames().stream().map(Frame::id).toList();
        String given = frame;
        String id = given == null
                ? null
                : NameSuggestions.find(given, frames)
                        .orElseThrow(() -> BillwrightException.invalid(
                                NameSuggestions.unknown("frame of " + named.id(), given, frames)));
        if (note.isBlank()) {
            throw BillwrightException.invalid(type.whenBlank);
        }
        return new Attestation(type, named.id(), id, date, by, note);
    }
}
