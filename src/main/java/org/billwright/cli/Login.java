package org.billwright.cli;

/** Whoever runs the command, as the operating system knows them. */
final class Login {
    private Login() {}

    static String name() {
        return System.getProperty("user.name", "");
    }
}
