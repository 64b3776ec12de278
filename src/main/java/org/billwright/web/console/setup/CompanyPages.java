package org.billwright.web.console.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.Labelled;
import org.billwright.facts.Refusal;
import org.billwright.facts.Role;
import org.billwright.ledger.Company;
import org.billwright.ledger.CompanyLog;
import org.billwright.ledger.CompanySetup.SetupStep;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** Shows and sets the company. */
public record CompanyPages(Services services) implements Routes {
    /** @param serverAs the {@code --as} that outranks the company on this server */
    record CompanyPage(
            CompanyLog.@Nullable Change latest, @Nullable String serverAs, SetupGuide setup) {}

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Links.COMPANY.path(), this::show, Need.READ);
        routes.post(Links.COMPANY.path(), this::set, Need.PUBLISH);
    }

    private void show(Context ctx) {
        CompanyLog.Change latest = new CompanyLog(services.ledger()).latest().orElse(null);
        Visit.of(ctx)
                .show(
                        "setup/company",
                        new CompanyPage(latest, services.as(), SetupGuide.at(SetupStep.COMPANY, services)));
    }

    private void set(Context ctx) {
        Visit visit = Visit.of(ctx);
        Company company = Company.typed(
                List.of(visit.required("duns", "DUNS numbers")),
                visit.required("name", "Company name"),
                Labelled.find(Role.class, Objects.toString(visit.field("role"), ""))
                        .orElseThrow(() -> Refusal.invalid("Choose whether you are a supplier or a utility.")),
                visit.field("replyNumbers"));
        new CompanyLog(services.ledger())
                .add(new CompanyLog.Change(
                        company, visit.caller().name(), services.clock().instant()));
        SetupGuide setup = SetupGuide.at(SetupStep.COMPANY, services);
        visit.redirect(
                setup.underWay() ? setup.after(SetupStep.COMPANY).link() : Links.COMPANY,
                company.name() + " is saved as your company.");
    }
}
