package org.billwright.web.request;

import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionScope;
import org.billwright.app.Application;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.tables.Overrides;
import org.billwright.tables.exceptions.ExceptionKind;

/** Which exceptions a request asks for, and in what order. */
public record ExceptionQuery(
        ExceptionScope scope, List<ExceptionKind> kinds, ExceptionStore.Order order, Overrides overrides) {
    private static final List<String> NAMES =
            List.of("asOf", "utility", "supplier", "account", "test", "exception", "sort", "set");

    /** A request's query, which may also have these parameters. */
    public static Query read(Context ctx, String... further) {
        return Query.of(ctx, Stream.concat(NAMES.stream(), Stream.of(further)).toArray(String[]::new));
    }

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
}
