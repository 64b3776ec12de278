package org.billwright.web.console.ui;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.ledger.history.Source;
import org.jspecify.annotations.Nullable;

/** The addresses that more than one feature links to. */
public final class ConsoleUrls {

    public static final ConsoleUrl COMPANY = ConsoleUrl.to("/company");
    public static final ConsoleUrl UTILITIES = ConsoleUrl.to("/utilities");
    public static final ConsoleUrl NEW_UTILITY = UTILITIES.then("new");

    private static final Pattern ROW = Pattern.compile("([\\w-]+)\\.csv:(\\d+)");

    private ConsoleUrls() {}

    public static ConsoleUrl result(String evaluation) {
        return ConsoleUrl.to("/results", evaluation);
    }

    public static ConsoleUrl transaction(String evaluation, int ordinal) {
        return result(evaluation).then("transactions", ordinal);
    }

    public static ConsoleUrl reply(String evaluation, Reply reply) {
        return result(evaluation).then("replies", reply.set(), reply.part());
    }

    public static ConsoleUrl source(Source source) {
        return within(source.evaluation(), source.transaction(), source.line());
    }

    /** What was decided on. */
    public static ConsoleUrl subject(Correction correction) {
        return within(correction.evaluation(), correction.transaction(), correction.line());
    }

    /** For a citation such as acceptance.csv:14, that row as this rule set had it; null for any other. */
    public static @Nullable Breadcrumb row(@Nullable String citation, String ruleSet) {
        Matcher row = ROW.matcher(Objects.toString(citation, ""));
        if (!row.matches()) {
            return null;
        }
        ConsoleUrl url = Section.TABLES
                .link()
                .then(row.group(1))
                .with("row", row.group(2))
                .with("ruleSet", ruleSet)
                .at("row-" + row.group(2));
        return new Breadcrumb("Row " + row.group(2) + " of " + row.group(1), url);
    }

    /** The number is not in the path, where a slash or a lone dot in it would lead elsewhere. */
    public static ConsoleUrl account(String utility, String account, boolean test) {
        return Section.ACCOUNTS.link().then(utility).with("number", account).with("test", test ? true : null);
    }

    /** Every transaction with this id. */
    public static ConsoleUrl reference(String reference) {
        return Section.HISTORY.link().with("text", reference);
    }

    private static ConsoleUrl within(String evaluation, @Nullable Integer transaction, @Nullable Integer line) {
        return transaction == null
                ? result(evaluation)
                : transaction(evaluation, transaction).with("line", line);
    }
}
