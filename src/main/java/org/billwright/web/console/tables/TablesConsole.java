package org.billwright.web.console.tables;

import io.javalin.config.RoutesConfig;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.web.Routes;

/** Every page under /tables. */
public record TablesConsole(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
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
