package org.billwright.web.console.ui;

/** The addresses that more than one feature links to. */
public final class Links {

    private Links() {}

    public static Link result(String evaluation) {
        return Link.to("/results", evaluation);
    }

    public static Link transaction(String evaluation, int ordinal) {
        return result(evaluation).then("transactions", ordinal);
    }

    public static Link account(String utility, String account, boolean test) {
        return Section.ACCOUNTS.link().then(utility, account).with("test", test ? true : null);
    }

    /** Every transaction with this id. */
    public static Link reference(String reference) {
        return Section.HISTORY.link().with("text", reference);
    }
}
