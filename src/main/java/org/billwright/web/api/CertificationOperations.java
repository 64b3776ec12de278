package org.billwright.web.api;

import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.format;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;
import static org.billwright.web.request.Parameters.AUTHOR;
import static org.billwright.web.request.Parameters.CSV;
import static org.billwright.web.request.Parameters.FILE_NAME;
import static org.billwright.web.request.Parameters.LIMIT;
import static org.billwright.web.request.Parameters.OFFSET;
import static org.billwright.web.request.Parameters.SET;
import static org.billwright.web.request.Parameters.UTILITY_ID;
import static org.billwright.web.request.Parameters.X12;

import java.util.List;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;
import org.billwright.output.ReportFormat;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.billwright.output.json.Paging;
import org.billwright.output.json.RehearsalJson;
import org.billwright.output.json.ScenarioListJson;
import org.billwright.output.json.UtilityJson;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Parameter;

/** Describes the routes for utilities, their scenarios and kept certifications. */
final class CertificationOperations {
    private static final String UTILITY = API + "/utilities/{id}";
    private static final String ALL = CertificationRoutes.ALL;
    private static final String ONE = CertificationRoutes.ONE;
    private static final Parameter ID = number("id", "The certification's number.");
    private static final Parameter PHASE = number("phase", "1, 2 or 3, which is the default.");
    private static final Parameter ROLE = Parameter.of("role", Role.class, "In phase 1, only this party's tests.");
    private static final Parameter BILL_OPTION =
            Parameter.of("billOption", BillOption.class, "Test only these.").repeatable();
    private static final Parameter COMMODITY =
            Parameter.of("commodity", Commodity.class, "Test only these.").repeatable();
    private static final Parameter HISTORY_ONLY = flag("historyOnly", "The supplier will only ask for usage history.");
    private static final Parameter ONLY =
            text("scenario", "Only the scenarios with these ids.").repeatable();
    private static final Parameter SCENARIO =
            text("scenario", "The scenario's id.").required();
    private static final Parameter SUPPLIER_NAME = text("supplierName", "The supplier's name.");

    private CertificationOperations() {}

    static Topic scenarios() {
        return new Topic(
                "Scenarios",
                "The utilities, and the tests that apply to each.",
                List.of(
                        get(API + "/utilities", Permission.READ, "listUtilities", "The rows of the utilities table")
                                .takes(SET, format("json", "csv"))
                                .answers(UtilityJson[].class)
                                .gives(CSV),
                        get(UTILITY, Permission.READ, "getUtility", "One utility's row")
                                .takes(UTILITY_ID, SET)
                                .answers(UtilityJson.class),
                        listing(get(
                                        UTILITY + "/scenarios",
                                        Permission.READ,
                                        "listScenarios",
                                        "Every scenario of the plan, and whether it applies")
                                .takes(UTILITY_ID)),
                        listing(post(
                                        UTILITY + "/scenarios",
                                        Permission.READ,
                                        "listScenariosWithCells",
                                        "The same, with cells of the utilities table, by column, laid over the row")
                                .takes(UTILITY_ID)
                                .takesJson(Object.class)),
                        listing(post(
                                        API + "/scenarios",
                                        Permission.READ,
                                        "listScenariosOfProfile",
                                        "The same for a utility that has no row: the body gives its cells, by column")
                                .takesJson(Object.class)),
                        choosing(get(
                                                UTILITY + "/comparison",
                                                Permission.READ,
                                                "compareUtilities",
                                                "What is left to test after certifying elsewhere")
                                        .takes(
                                                UTILITY_ID,
                                                text("certifiedWith", "The id of the other utility.")
                                                        .required()))
                                .takes(format("json", "csv"))
                                .answers(Comparison.class)
                                .gives(CSV),
                        rehearsal()));
    }

    static Topic certifications() {
        return new Topic(
                "Certifications",
                "A supplier's testing with a utility, kept from day to day.",
                List.of(
                        terms(change(ALL, "createCertification", "Open a certification")
                                        .takesMembers(
                                                text("utility", "The utility's id.")
                                                        .required(),
                                                text("supplier", "The supplier's DUNS.")
                                                        .required(),
                                                PHASE))
                                .status(201, "Opened, at `Location`."),
                        get(ALL, Permission.READ, "listCertifications", "The certifications, with their progress")
                                .takes(
                                        text("utility", "Only with this utility."),
                                        text("supplier", "Only of the supplier with this DUNS."),
                                        OFFSET,
                                        LIMIT)
                                .answers(Paging.Page.class, CertificationSummaryJson.class),
                        get(ONE, Permission.READ, "getCertification", "The grade of every scenario and frame")
                                .takes(ID, ONLY, format("json", "csv"))
                                .answers(CertificationJson.class)
                                .gives(CSV),
                        get(ONE + "/report", Permission.READ, "getCertificationReport", "The report")
                                .takes(ID, ONLY, Parameter.of("format", ReportFormat.class, "The default is pdf."))
                                .gives("application/pdf", "text/html", Responses.WORKBOOK),
                        get(ONE + "/journal", Permission.READ, "getJournal", "Every change, with its author")
                                .takes(ID, OFFSET, LIMIT)
                                .answers(Paging.Page.class, EntryJson.class),
                        get(ONE + "/journal/{entry}/file", Permission.READ, "getJournalFile", "A file as it was added")
                                .takes(ID, number("entry", "Its number in the journal."))
                                .gives(X12),
                        post(ONE + "/files", Permission.SUBMIT, "addCertificationFiles", "Add exchanged files")
                                .takes(ID, FILE_NAME, flag("dryRun", "Grade with them, and keep nothing."), AUTHOR)
                                .takesFile("An X12 file or a zip. A form may have several parts named `file`.")
                                .answers(CertificationJson.class)
                                .status(200, "A dry run, or nothing was new.")
                                .status(201, "Added."),
                        attesting(change(ONE + "/records", "recordStep", "Record a step that no file can show"))
                                .takesMembers(text("note", "What was seen.").required()),
                        attesting(change(ONE + "/waivers", "waive", "Waive a scenario or a frame"))
                                .takesMembers(text("reason", "Why.").required()),
                        change(ONE + "/assignments", "assignAccount", "Say on which account a scenario is played")
                                .takes(ID)
                                .takesMembers(
                                        SCENARIO,
                                        text("account", "The account's number.").required()),
                        terms(change(ONE + "/terms", "amendTerms", "Change what is being tested")
                                .takes(ID)),
                        change(ONE + "/withdrawals", "withdraw", "Take back an entry of the journal")
                                .takes(ID)
                                .takesMembers(
                                        number("entry", "Its number.").required(),
                                        text("reason", "Why.").required())));
    }

    private static Route rehearsal() {
        return choosing(get(
                                UTILITY + "/rehearsal",
                                Permission.READ,
                                "rehearse",
                                "Both parties' test files, or the list of them")
                        .takes(UTILITY_ID))
                .takes(
                        format("zip", "json"),
                        ONLY,
                        date("start", "When the first files are sent."),
                        text("supplier", "The supplier's DUNS. The default is a fictitious supplier."),
                        SUPPLIER_NAME,
                        text("supplierIsa", "The supplier's ISA address, such as `ZZ:LANTERN`, if not its DUNS."),
                        text("utilityDuns", "The default is the first in the utility's row."),
                        text("utilityName", "The utility's name."),
                        text("utilityIsa", "The utility's ISA address, if not its DUNS."),
                        text("assign", "`SCENARIO=ACCOUNT` plays the scenario on this account.")
                                .repeatable(),
                        text("accountPrefix", "Begins every other account number."),
                        number("run", "Another run has other accounts, ids and control numbers."))
                .answers(RehearsalJson.class)
                .gives("application/zip");
    }

    private static Route listing(Route route) {
        return choosing(route)
                .takes(format("json", "csv", "xlsx", "text"))
                .answers(ScenarioListJson.class)
                .gives(CSV, Responses.WORKBOOK, "text/plain");
    }

    private static Route choosing(Route route) {
        return route.takes(
                PHASE,
                ROLE,
                BILL_OPTION,
                COMMODITY,
                HISTORY_ONLY,
                SET,
                Parameter.of("bill-option", BillOption.class, "`billOption` as the command spells it.")
                        .repeatable(),
                flag("history-only", "`historyOnly` as the command spells it."));
    }

    private static Route change(String path, String id, String summary) {
        return post(path, Permission.SUBMIT, id, summary).takesMembers(AUTHOR).answers(CertificationJson.class);
    }

    private static Route terms(Route route) {
        return route.takesMembers(
                SUPPLIER_NAME,
                ROLE,
                BILL_OPTION,
                COMMODITY,
                HISTORY_ONLY,
                SET,
                flag("endToEnd", "The supplier is new, so it may not skip the lead-in frames."));
    }

    private static Route attesting(Route route) {
        return route.takes(ID)
                .takesMembers(
                        SCENARIO,
                        text("frame", "The frame's id, unless the whole scenario is meant."),
                        date("date", "The default is today."));
    }
}
