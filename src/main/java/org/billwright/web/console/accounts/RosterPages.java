package org.billwright.web.console.accounts;

import java.io.IOException;
import java.util.List;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.app.Application;
import org.billwright.ledger.admin.CompanySetup;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.setup.SetupGuide;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;

/** Checks and imports a utility's list of accounts. */
public record RosterPages(Application app) implements Pages {

    record Form(List<UtilityProfile> utilities, SetupGuide setup) {}

    @Override
    public void addTo(Router routes) {
        routes.get("/roster", this::ask, Permission.SUBMIT);
        routes.post("/roster", this::take, Permission.SUBMIT);
    }

    private void ask(PageRequest request) {
        request.show(
                "accounts/roster", new Form(app.utilities().all(), SetupGuide.at(CompanySetup.SetupStep.ROSTER, app)));
    }

    private void take(PageRequest request) throws IOException {
        Query query = request.query("mode", "utility", "test", "full");
        boolean record = "import".equals(query.oneOf("mode", List.of("check", "import")));
        try (Uploads uploads = Uploads.receive(request.ctx(), app.uploadLimit())) {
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
