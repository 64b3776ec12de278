package org.billwright.web.api;

import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.format;
import static org.billwright.web.request.Parameter.text;
import static org.billwright.web.request.Parameters.AUTHOR;
import static org.billwright.web.request.Parameters.CSV;
import static org.billwright.web.request.Parameters.FILE_NAME;
import static org.billwright.web.request.Parameters.LIMIT;
import static org.billwright.web.request.Parameters.OFFSET;
import static org.billwright.web.request.Parameters.SET;
import static org.billwright.web.request.Parameters.TIME;
import static org.billwright.web.request.Parameters.UTILITY_ID;

import java.util.List;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.statement.Statement;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.output.json.ExceptionsJson;
import org.billwright.output.json.Paging;
import org.billwright.tables.exceptions.ExceptionKind;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Parameter;

/** Describes the routes for rosters, statements and exceptions. */
final class AccountOperations {
    private static final String ALL = API + "/utilities/{id}/accounts";
    private static final Parameter TEST = flag("test", "Test traffic in place of production traffic.");
    private static final Parameter AS_OF = text("asOf", "As things stood then; a date means its end." + TIME);

    private AccountOperations() {}

    static Topic accounts() {
        return new Topic(
                "Accounts",
                "Rosters, statements, and what is open past its time.",
                List.of(
                        post(ALL, Permission.SUBMIT, "importRoster", "Import a utility's accounts: every row, or none")
                                .takes(
                                        UTILITY_ID,
                                        flag("full", "The file lists all the utility's accounts."),
                                        TEST,
                                        flag("dryRun", "Check the file, and record nothing."),
                                        FILE_NAME,
                                        AUTHOR)
                                .takesFile("A CSV file or a workbook.")
                                .answers(ImportedRoster.class)
                                .status(200, "A dry run.")
                                .status(201, "Recorded."),
                        get(ALL, Permission.READ, "listAccounts", "A utility's accounts")
                                .takes(
                                        UTILITY_ID,
                                        text("startingWith", "Only numbers that begin so."),
                                        TEST,
                                        OFFSET,
                                        LIMIT)
                                .answers(Paging.Page.class, AccountIndex.Listed.class),
                        get(ALL + "/{account}", Permission.READ, "getStatement", "An account's statement")
                                .takes(
                                        UTILITY_ID,
                                        text("account", "The utility's number for it."),
                                        TEST,
                                        AS_OF,
                                        SET,
                                        format("json", "csv"))
                                .answers(Statement.class)
                                .gives(CSV),
                        get(
                                        API + "/exceptions",
                                        Permission.READ,
                                        "listExceptions",
                                        "What is open past its time: a page as JSON, or all as CSV")
                                .takes(
                                        AS_OF,
                                        text("utility", "Only of the utility with this id."),
                                        text("supplier", "Only of the supplier with this DUNS."),
                                        text("account", "Only of this account."),
                                        TEST,
                                        Parameter.of("exception", ExceptionKind.class, "Only of these kinds.")
                                                .repeatable(),
                                        Parameter.of(
                                                "sort",
                                                ExceptionStore.Order.class,
                                                "The oldest come first by default."),
                                        SET,
                                        format("json", "csv"),
                                        OFFSET,
                                        LIMIT)
                                .answers(ExceptionsJson.class)
                                .gives(CSV)));
    }
}
