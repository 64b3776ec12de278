package org.billwright.web.console.accounts;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.app.Application;
import org.billwright.ledger.admin.CompanySetup;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.setup.SetupGuide;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;

/** Checks and imports a utility's list of accounts. */
public record RosterPages(Application app) implements Routes {

    record Form(List<UtilityProfile> utilities, SetupGuide setup) {}

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/roster", this::ask, Permission.SUBMIT);
        routes.post("/roster", this::take, Permission.SUBMIT);
    }

    private void ask(Context ctx) {
        PageRequest.of(ctx)
                .show(
                        "accounts/roster",
                        new Form(app.utilities().all(), SetupGuide.at(CompanySetup.SetupStep.ROSTER, app)));
    }

    private void take(Context ctx) throws IOException {
        PageRequest request = PageRequest.of(ctx);
        Query query = Query.of(ctx, "mode", "utility", "test", "full");
        boolean record = "import".equals(query.oneOf("mode", List.of("check", "import")));
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit())) {
            Uploads.Upload upload = uploads.only();
            RosterFile roster = new RosterFile(
                    upload.name(),
                    upload.file(),
                    query.required("utility"),
                    query.flag("test"),
                    query.flag("full"),
                    request.caller().name());

            request.show("accounts/imported", app.accounts().importRoster(roster, !record));
        }
    }
}
