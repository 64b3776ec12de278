package org.billwright.web.request;

import io.javalin.http.Context;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.TransactionFilter;

/** The query parameters by which the API and the console find transactions. */
public final class TransactionQuery {

    private static final List<String> NAMES = List.of(
            "text",
            "account",
            "reference",
            "utility",
            "supplier",
            "set",
            "verdict",
            "check",
            "outcome",
            "code",
            "from",
            "to",
            "test");

    private TransactionQuery() {}

    /** For a route that takes these further parameters as well. */
    public static Query of(Context ctx, String... further) {
        return Query.of(
                ctx, Stream.concat(NAMES.stream(), Arrays.stream(further)).toArray(String[]::new));
    }

    public static TransactionFilter filter(Query query) {
        String code = query.text("code");
        LocalDate from = query.date("from");
        LocalDate to = query.date("to");
        return new TransactionFilter(
                query.text("text"),
                query.text("account"),
                query.text("reference"),
                query.text("utility"),
                query.text("supplier"),
                query.text("set"),
                query.choice("verdict", Verdict.class),
                query.text("check"),
                query.choice("outcome", Outcome.class),
                code == null ? null : code.toUpperCase(Locale.ROOT),
                from == null ? null : MarketTime.startOf(from),
                to == null ? null : MarketTime.endOf(to).plusSeconds(1),
                query.yesNo("test"));
    }
}
