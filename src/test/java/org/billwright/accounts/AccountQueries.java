package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.accounts.exceptions.ExceptionFinder;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionScope;
import org.billwright.accounts.reconciliation.MonthClose;
import org.billwright.accounts.reconciliation.Reconciler;
import org.billwright.accounts.reconciliation.ReconciliationScope;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementBuilder;
import org.billwright.app.DateArguments;
import org.billwright.kit.Customer;
import org.billwright.kit.Product;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.tables.exceptions.ExceptionKind;

/** What an analyst can ask of a product's ledger. Moments are written as for {@code --as-of}. */
public record AccountQueries(Product product) {
    /** As in {@code invoice-unpaid 104.00}. Most stories end while their accounts are in service, so missing usage is left out. */
    public List<String> exceptions(String asOf) {
        return rows(asOf).stream()
                .map(row -> row.exception().label() + (row.amount() == null ? "" : " " + row.amount()))
                .toList();
    }

    /** Without missing usage. */
    public List<ExceptionRow> rows(String asOf) {
        return allRows(asOf).stream()
                .filter(row -> row.exception() != ExceptionKind.USAGE_MISSING)
                .toList();
    }

    public List<ExceptionRow> allRows(String asOf) {
        return report(asOf, report -> report.page(List.of(), ExceptionStore.Order.AGE, 0, Integer.MAX_VALUE));
    }

    public List<String> notes(String asOf) {
        return report(asOf, ExceptionReport::notes);
    }

    public <T> T report(String asOf, Function<ExceptionReport, T> reader) {
        try (ExceptionFinder exceptions = new ExceptionFinder(product.ledger(), product::ruleSet, Product.CLOCK);
                ExceptionReport report = exceptions.find(
                        new ExceptionScope(null, false, null, null, moment(asOf)), product.overrides())) {
            return reader.apply(report);
        }
    }

    public Statement statement(Customer customer, String asOf) {
        return new StatementBuilder(product.ledger(), product.ruleSet(), product.overrides())
                .of(null, false, customer.account(), moment(asOf));
    }

    /** Of an account that has had one supplier. */
    public Statement.Section statement(Customer customer) {
        List<Statement.Section> sections = statement(customer, "now").suppliers();
        assertThat(sections).hasSize(1);
        return sections.get(0);
    }

    public List<MonthClose> reconcile(String from, String to) {
        return new Reconciler(product.ledger(), product.ruleSet(), product.overrides())
                .reconcile(new ReconciliationScope(LocalDate.parse(from), LocalDate.parse(to), null, null, false))
                .items();
    }

    public Corrections corrections() {
        return new Corrections(product.ledger(), product::ruleSet, Product.CLOCK);
    }

    private static Instant moment(String text) {
        return DateArguments.asOf("asOf", text, Product.CLOCK);
    }
}
