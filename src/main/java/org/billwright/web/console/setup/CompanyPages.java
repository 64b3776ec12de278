package org.billwright.web.console.setup;

import java.util.List;
import java.util.Objects;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.facts.Role;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.admin.CompanySetup.SetupStep;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.jspecify.annotations.Nullable;

/** Shows and sets the company. */
public record CompanyPages(Application app) implements Pages {
    /** @param serverAs the {@code --as} that outranks the company on this server */
    record CompanyPage(
            CompanyLog.@Nullable Change latest, @Nullable String serverAs, SetupGuide setup) {}

    @Override
    public void addTo(Router routes) {
        routes.get(ConsoleUrls.COMPANY.path(), this::show, Permission.READ);
        routes.post(ConsoleUrls.COMPANY.path(), this::set, Permission.PUBLISH);
    }

    private void show(PageRequest request) {
        CompanyLog.Change latest = app.company().latest().orElse(null);
        request.show("setup/company", new CompanyPage(latest, app.as(), SetupGuide.at(SetupStep.COMPANY, app)));
    }

    private void set(PageRequest request) {
        Company company = Company.typed(
                List.of(request.required("duns", "DUNS numbers")),
                request.required("name", "Company name"),
                Labelled.find(Role.class, Objects.toString(request.field("role"), ""))
                        .orElseThrow(
                                () -> BillwrightException.invalid("Choose whether you are a supplier or a utility.")),
                request.field("replyNumbers"));
        app.company().set(company, request.caller().name());
        SetupGuide setup = SetupGuide.at(SetupStep.COMPANY, app);
        request.redirect(
                setup.underWay() ? setup.after(SetupStep.COMPANY).link() : ConsoleUrls.COMPANY,
                company.name() + " is saved as your company.");
    }
}
