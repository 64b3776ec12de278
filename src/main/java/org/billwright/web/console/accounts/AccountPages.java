package org.billwright.web.console.accounts;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionScope;
import org.billwright.accounts.statement.Statement;
import org.billwright.app.Application;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Responses;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** The list of accounts, and each one's statement. */
public record AccountPages(Application app) implements Pages {

    record Listing(Query query, List<UtilityProfile> utilities, Pager pager, List<Listed> found, boolean filtered) {}

    /** @param statement null if the account's utility has left the tables */
    record Listed(
            AccountIndex.Listed account,
            String utilityName,
            @Nullable Statement statement) {}

    /** @param elsewhere the partitions that do have the number */
    record Unknown(String number, UtilityProfile utility, List<LedgerPartition> elsewhere) {}

    /** Each row costs a statement. */
    private static final int PAGE = 25;

    /** Counting them all would read every entry of the ledger. */
    static final int MAX_LISTED = 2_500;

    @Override
    public void addTo(Router routes) {
        routes.get("/accounts", this::list, Permission.READ);
        routes.get("/accounts/{utility}", this::account, Permission.READ);
        routes.get("/accounts/{utility}/download", this::download, Permission.READ);
    }

    private void list(PageRequest request) {
        Query query = request.query("startingWith", "utility", "test", "page");
        AccountIndex.Filter filter =
                new AccountIndex.Filter(query.text("utility"), query.yesNo("test"), query.text("startingWith"));
        List<AccountIndex.Listed> accounts = app.accounts().index().list(filter, 0, MAX_LISTED);
        Pager pager = Pager.of(request, query, PAGE, accounts.size());

        request.show(
                "accounts/list",
                new Listing(
                        query,
                        app.utilities().all(),
                        pager,
                        pager.slice(accounts).stream().map(this::listed).toList(),
                        !filter.equals(new AccountIndex.Filter(null, null, null))));
    }

    private Listed listed(AccountIndex.Listed account) {
        return app.utilities()
                .find(account.utility())
                .map(utility -> new Listed(
                        account,
                        utility.name(),
                        app.accounts()
                                .statement(utility.id(), account.test(), account.account(), null, app.overrides())))
                .orElseGet(() -> new Listed(account, account.utility(), null));
    }

    private void account(PageRequest request) {
        Query query = request.query("number", "test", "asOf", "supplier", "page");
        String number = query.required("number");

        UtilityProfile utility = app.utilities().byId(request.pathParam("utility"));
        List<LedgerPartition> partitions = app.accounts().index().partitionsOf(number);
        if (!partitions.contains(new LedgerPartition(utility.id(), query.flag("test")))) {
            request.ctx().status(HttpStatus.NOT_FOUND);
            request.show("accounts/unknown", new Unknown(number, utility, partitions));
            return;
        }
        Statement statement = statement(request, query);
        ExceptionScope scope =
                new ExceptionScope(utility.id(), statement.test(), null, number, query.asOf(app.clock()));
        try (ExceptionReport exceptions = app.accounts().exceptions(scope, app.overrides())) {
            request.show("accounts/account", AccountPage.of(request, query, utility, statement, exceptions));
        }
    }

    private void download(PageRequest request) throws IOException {
        Responses.statement(request.ctx(), statement(request, request.query("number", "test", "asOf")));
    }

    private Statement statement(PageRequest request, Query query) {
        return app.accounts()
                .statement(
                        request.pathParam("utility"),
                        query.flag("test"),
                        query.required("number"),
                        query.asOf(app.clock()),
                        app.overrides());
    }
}
