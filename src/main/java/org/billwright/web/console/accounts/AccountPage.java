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
 * @param section null if nothing had happened by then
 * @param exceptions the oldest few, of every supplier
 */
record AccountPage(
        UtilityProfile utility,
        Statement statement,
        @Nullable String asOf,
        Statement.@Nullable Section section,
        Pager pager,
        long exceptionCount,
        List<ExceptionRow> exceptions,
        String ruleSet) {

    /** Stands in an address for the section that names no supplier. */
    private static final String UNNAMED = "none";

    private static final int MAX_EXCEPTIONS = 5;

    static AccountPage of(
            PageRequest request, Query query, UtilityProfile utility, Statement statement, ExceptionReport exceptions) {
        Statement.Section section = statement.suppliers().stream()
                .filter(each -> key(each).equals(query.text("supplier")))
                .findFirst()
                .orElse(latest(statement));
        return new AccountPage(
                utility,
                statement,
                query.text("asOf"),
                section,
                Pager.of(request, query, section == null ? 0 : section.lines().size()),
                exceptions.count(List.of()),
                exceptions.page(List.of(), ExceptionStore.Order.AGE, 0, MAX_EXCEPTIONS),
                exceptions.ruleSet());
    }

    /** The supplier that came to the account last. */
    static Statement.@Nullable Section latest(Statement statement) {
        return statement.suppliers().stream()
                .reduce((earlier, later) -> later.supplier() == null ? earlier : later)
                .orElse(null);
    }

    static String terms(Statement.Stretch period) {
        return Formats.capital(Stream.of(
                        period.commodity() == null
                                ? "any commodity"
                                : period.commodity().words(),
                        period.billOption() == null ? null : period.billOption().words(),
                        Boolean.TRUE.equals(period.budget()) ? "budget plan" : null,
                        Boolean.TRUE.equals(period.residential()) ? "residential" : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", ")));
    }

    static String span(Statement.Stretch period) {
        if (period.start() == null) {
            return period.end() == null ? "No dates given" : "Until " + Formats.date(period.end());
        }
        return period.end() == null
                ? "From " + Formats.date(period.start())
                : Formats.date(period.start()) + " to " + Formats.date(period.end());
    }

    /** The latest first. */
    List<StatementLine> timeline() {
        List<StatementLine> lines = new ArrayList<>(section == null ? List.of() : section.lines());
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
