package org.billwright.web.request;

import static org.billwright.web.request.Parameter.AS_OF;
import static org.billwright.web.request.Parameter.OF_ACCOUNT;
import static org.billwright.web.request.Parameter.OF_SUPPLIER;
import static org.billwright.web.request.Parameter.OF_UTILITY;
import static org.billwright.web.request.Parameter.SET;
import static org.billwright.web.request.Parameter.TEST;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionScope;
import org.billwright.app.Application;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.output.csv.AccountCsv;
import org.billwright.tables.Overrides;
import org.billwright.tables.exceptions.ExceptionKind;
import org.billwright.web.Responses;

/** Which exceptions a request asks for, and in what order. */
public record ExceptionQuery(
        ExceptionScope scope, List<ExceptionKind> kinds, ExceptionStore.Order order, Overrides overrides) {
    public static final List<Parameter> PARAMETERS = List.of(
            AS_OF,
            OF_UTILITY,
            OF_SUPPLIER,
            OF_ACCOUNT,
            TEST,
            Parameter.of("exception", ExceptionKind.class, "Only of these kinds.")
                    .repeatable(),
            Parameter.of("sort", ExceptionStore.Order.class, "The oldest come first by default."),
            SET);

    public static ExceptionQuery of(Query query, Application app) {
        return new ExceptionQuery(
                new ExceptionScope(
                        query.text("utility"),
                        Boolean.TRUE.equals(query.yesNo("test")),
                        query.text("supplier"),
                        query.text("account"),
                        query.asOf(app.clock())),
                query.choices("exception", ExceptionKind.class),
                Objects.requireNonNullElse(query.choice("sort", ExceptionStore.Order.class), ExceptionStore.Order.AGE),
                query.overrides(app.overrides()));
    }

    /** The caller closes the report. */
    public ExceptionReport find(Application app) {
        return app.accounts().exceptions(scope, overrides);
    }

    public void downloadCsv(Context ctx, Application app) throws IOException {
        try (ExceptionReport report = find(app)) {
            Responses.csv(
                    ctx,
                    "exceptions-" + MarketTime.dateOf(report.asOf()) + ".csv",
                    out -> report.forEach(kinds, order, Long.MAX_VALUE, AccountCsv.EXCEPTIONS.open(out)));
        }
    }
}
