package org.billwright.cli.options;

/** Whoever runs the command, as the operating system knows them. */
public final class CurrentUser {
    private CurrentUser() {}

    public static String name() {
        return System.getProperty("user.name", "");
    }
}
