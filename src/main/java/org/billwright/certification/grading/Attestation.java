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
 * @param note what was seen, or the reason for a waiver
 */
public record Attestation(
        Type type, String scenario, @Nullable String frame, LocalDate date, String by, String note) {
    /** What the person says. */
    public enum Type implements Labelled {
        /**
         * Something that EDI cannot show was done. It passes a manual frame, and settles a condition whose coding is in
         * doubt. It cannot pass a transaction that is missing or wrong.
         */
        RECORD,
        /** It is not owed. Whatever passes all the same is still shown as passed. */
        WAIVER
    }

    /** Such as "Waived by A. Analyst on 2026-03-02: tested last year". */
    public String words() {
        return (type == Type.WAIVER ? "Waived" : "Recorded") + (by.isBlank() ? "" : " by " + by) + " on " + date + ": "
                + note;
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
            throw BillwrightException.invalid(
                    type == Type.WAIVER ? "A waiver needs its reason." : "A record needs a note of what was seen.");
        }
        return new Attestation(type, named.id(), id, date, by, note);
    }
}
