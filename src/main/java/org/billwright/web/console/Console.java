package org.billwright.web.console;

import java.util.List;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.console.tables.TablesConsole;

/** The list of every feature's pages. */
public final class Console {

    private Console() {}

    public static List<Routes> pages(Services services) {
        return List.of(new Assets(), new ErrorPages(), new SignInPages(services), new TablesConsole(services));
    }
}
