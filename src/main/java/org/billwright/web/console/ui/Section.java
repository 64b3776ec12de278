package org.billwright.web.console.ui;

/** The parts of the console, in the order of its navigation. */
public enum Section {
    EVALUATE("Evaluate", "/"),
    OVERVIEW("Overview", "/overview"),
    HISTORY("History", "/history"),
    EXCEPTIONS("Exceptions", "/exceptions"),
    ACCOUNTS("Accounts", "/accounts"),
    RECONCILE("Reconcile", "/reconcile"),
    SCENARIOS("Scenarios", "/scenarios"),
    CERTIFICATION("Certification", "/certifications"),
    TABLES("Tables", "/tables");

    private final String title;
    private final String path;

    Section(String title, String path) {
        this.title = title;
        this.path = path;
    }

    public String title() {
        return title;
    }

    public String path() {
        return path;
    }

    public ConsoleUrl link() {
        return ConsoleUrl.to(path);
    }

    public Breadcrumb crumb() {
        return new Breadcrumb(title, link());
    }
}
