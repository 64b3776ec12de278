package org.billwright.web.console.accounts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.output.Formats;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/**
 * An account's statement, a supplier at a time, since two suppliers' balances never mix.
 *
 * @param asOf as the address gives it; null for now
 * @param dealings null if nothing had happened by then
 * @param exceptions the oldest few, of every supplier
 */
record AccountPage(
        UtilityProfile utility,
        Statement statement,
        @Nullable String asOf,
        Statement.@Nullable Section dealings,
        Pager pager,
        long exceptionCount,
        List<ExceptionRow> exceptions,
        String ruleSet) {

    /** Stands in an address for the dealings that name no supplier. */
    private static final String UNNAMED = "none";

    private static final int MOST_EXCEPTIONS = 5;

    static AccountPage of(
            PageRequest request, Query query, UtilityProfile utility, Statement statement, ExceptionReport exceptions) {
        Statement.Section dealings = statement.suppliers().stream()
                .filter(section -> key(section).equals(query.text("supplier")))
                .findFirst()
                .orElse(latest(statement));
        return new AccountPage(
                utility,
                statement,
                query.text("asOf"),
                dealings,
                Pager.of(request, query, dealings == null ? 0 : dealings.lines().size()),
                exceptions.count(List.of()),
                exceptions.page(List.of(), ExceptionStore.Order.AGE, 0, MOST_EXCEPTIONS),
                exceptions.ruleSet());
    }

    /** The supplier that came to the account last. */
    static Statement.@Nullable Section latest(Statement statement) {
        return statement.suppliers().stream()
                .reduce((earlier, later) -> later.supplier() == null ? earlier : later)
                .orElse(null);
    }

    static String terms(Statement.Stretch stretch) {
        return Formats.capital(Stream.of(
                        stretch.commodity() == null
                                ? "any commodity"
                                : stretch.commodity().words(),
                        stretch.billOption() == null
                                ? null
                                : stretch.billOption().words(),
                        Boolean.TRUE.equals(stretch.budget()) ? "budget plan" : null,
                        Boolean.TRUE.equals(stretch.residential()) ? "residential" : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", ")));
    }

    static String span(Statement.Stretch stretch) {
        if (stretch.start() == null) {
            return stretch.end() == null ? "No dates given" : "Until " + Formats.date(stretch.end());
        }
        return stretch.end() == null
                ? "From " + Formats.date(stretch.start())
                : Formats.date(stretch.start()) + " to " + Formats.date(stretch.end());
    }

    /** The latest first. */
    List<StatementLine> timeline() {
        List<StatementLine> lines = new ArrayList<>(dealings == null ? List.of() : dealings.lines());
        Collections.reverse(lines);
        return pager.slice(lines);
    }

    ConsoleUrl link() {
        return ConsoleUrls.account(statement.utility(), statement.account(), statement.test())
                .with("asOf", asOf);
    }

    ConsoleUrl link(Statement.Section section) {
        return link().with("supplier", key(section));
    }

    ConsoleUrl allExceptions() {
        return link().on(Section.EXCEPTIONS.path())
                .with("number", null)
                .with("utility", statement.utility())
                .with("account", statement.account());
    }

    private static String key(Statement.Section section) {
        return Objects.toString(section.supplier(), UNNAMED);
    }
}
