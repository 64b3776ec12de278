package org.billwright.web.console.tables;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.web.console.ui.Pages;

/** Every page under /tables. */
public record TablesConsole(Application app) implements Pages {
    @Override
    public void addTo(Router routes) {
        DraftSupport support = new DraftSupport(app);
        // The first route that matches is taken, so /tables/{name} comes last.
        List.of(
                        new TableListPages(support),
                        new VersionPages(support),
                        new DraftPages(support),
                        new ImpactPages(support),
                        new EditorPages(support),
                        new TablePages(support))
                .forEach(pages -> pages.addTo(routes));
    }
}
