package org.billwright.web.console.tables;

import io.javalin.config.RoutesConfig;
import java.util.List;
import org.billwright.web.Routes;
import org.billwright.web.Services;

/** Every page under /tables. */
public record TablesConsole(Services services) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        Workshop workshop = new Workshop(services);
        // The first route that matches is taken, so /tables/{name} comes last.
        List.of(
                        new OverviewPages(workshop),
                        new VersionPages(workshop),
                        new DraftPages(workshop),
                        new ImpactPages(workshop),
                        new EditorPages(workshop),
                        new TablePages(workshop))
                .forEach(pages -> pages.addTo(routes));
    }
}
