package org.billwright.web.console.ui;

/** A line drawing on a grid of 16 by 16, as SVG path data. */
public enum Icon {
    CHECK(Icon.CIRCLE + "M5.2 8.2l2 2 3.6-4.2"),
    STOP("M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4"),
    WARNING("M8 1.8l6.7 12H1.3zM8 6.4v3.2M8 11.7v.1"),
    PAUSE("M2 2h12v12H2zM6.4 5.5v5M9.6 5.5v5"),
    HALF(Icon.CIRCLE + "M8 1.5v13M6.6 2v12M5.2 2.5v11M3.8 3.5v9M2.6 5.5v5"),
    QUESTION("M8 .8L15.2 8 8 15.2.8 8zM6.5 6.6a1.5 1.5 0 1 1 2.1 1.4C8.2 8.2 8 8.5 8 9M8 11v.1"),
    INFO(Icon.CIRCLE + "M8 7.4v3.8M8 4.9v.1"),
    RING(Icon.CIRCLE),
    DASH("M3.5 8h9"),
    DOWNLOAD("M8 2v8.5M4.5 7.2L8 10.7l3.5-3.5M2.5 13.5h11"),
    UPLOAD("M8 11V2.5M4.5 5.8L8 2.3l3.5 3.5M2.5 13.5h11"),
    SEARCH("M7 2.2a4.8 4.8 0 1 0 0 9.6 4.8 4.8 0 0 0 0-9.6zM10.5 10.5L14 14"),
    FILE("M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3M5.8 8.2h4.4M5.8 11h4.4"),
    PLUS("M8 3v10M3 8h10"),
    BACK("M10 3L5 8l5 5"),
    FORWARD("M6 3l5 5-5 5");

    private static final String CIRCLE = "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13z";

    private final String path;

    Icon(String path) {
        this.path = path;
    }

    String path() {
        return path;
    }
}
