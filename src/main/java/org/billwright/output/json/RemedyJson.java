package org.billwright.output.json;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.facts.Finding;
import org.billwright.facts.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * A finding's {@link Remedy}, with where it is carried out.
 *
 * @param pageTitle what the console calls that page
 * @param page its path in the console
 * @param commands what to type at a terminal, in order. Words in capitals are for the user to fill in
 */
public record RemedyJson(String text, String pageTitle, String page, List<String> commands) {

    public static @Nullable RemedyJson of(Finding finding) {
        Remedy remedy = finding.remedy();
        if (remedy == null) {
            return null;
        }
        String subject = Objects.toString(remedy.subject(), "");
        return switch (remedy.task()) {
            case EDIT_TABLE ->
                of(
                        remedy,
                        "The " + subject + " table",
                        "/tables/" + subject,
                        "tables export --out tables.xlsx",
                        "tables publish tables.xlsx");
            case IMPORT_ROSTER -> of(remedy, "Import a roster", "/roster", "accounts import ROSTER --utility ID");
            case ADD_UTILITY ->
                of(
                        remedy,
                        "Add a utility",
                        "/utilities/new?duns=" + subject,
                        "utilities add --duns " + subject + " --name NAME --market MARKET",
                        "evaluate FILE --again");
            case CHOOSE_UTILITY -> of(remedy, "Evaluate", "/", "evaluate FILE --utility ID");
            case SET_COMPANY -> of(remedy, "Company", "/company", "company set --duns DUNS --name NAME --role ROLE");
            case LIST_EXCEPTIONS -> of(remedy, "Exceptions", "/exceptions", "exceptions");
            case ACCEPT_EVIDENCE -> accepting(remedy, Objects.requireNonNull(finding.evidence()), finding.line());
        };
    }

    private static RemedyJson accepting(Remedy remedy, Finding.Evidence evidence, @Nullable Integer line) {
        return of(
                remedy,
                "The rejected transaction",
                "/results/%s/transactions/%d".formatted(evidence.evaluation(), evidence.transaction()),
                "corrections accept %s %d%s --reason TEXT"
                        .formatted(
                                evidence.evaluation(), evidence.transaction(), line == null ? "" : " --line " + line));
    }

    private static RemedyJson of(Remedy remedy, String pageTitle, String page, String... commands) {
        return new RemedyJson(
                remedy.text(),
                pageTitle,
                page,
                Stream.of(commands)
                        .map(command -> "billwright " + command + " --data DIR")
                        .toList());
    }
}
