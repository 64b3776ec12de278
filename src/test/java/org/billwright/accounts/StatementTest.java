package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import org.billwright.accounts.statement.Statement;
import org.billwright.facts.Standing;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StatementTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.pennsylvania();
    private final Document usage = Usages.monthly(customer, JANUARY);
    private final Document invoice = Invoices.original(customer, JANUARY);

    @Test
    void entriesComeInTheOrderOfTheirArrivalWithARunningBalance() {
        product.given(Enrollments.enrolled(customer)).given(invoice, usage);
        product.given(Remittances.of(Remittances.payment(customer, JANUARY, "60.00")));
        product.given(Assignments.writeOff(customer, JANUARY, "46.00"));

        Statement.Section statement = queries.statement(customer);

        assertThat(balances(statement))
                .containsExactly("814 0.00", "814 0.00", "867 0.00", "810 106.00", "820 46.00", "248 0.00");
        assertThat(statement.service())
                .map(Statement.Stretch::words)
                .singleElement()
                .asString()
                .contains("electric", "bill ready", "from 2026-01-01");
        assertThat(statement.lines().get(5).source().evaluation()).isEqualTo(product.lastEvaluation());
        assertThat(queries.statement(customer, "2026-02-23").suppliers().get(0).balance())
                .isEqualByComparingTo("106.00");
    }

    @Test
    void aPurchaseSettlesTheInvoiceBeforeItsDiscount() {
        Customer purchased = Customer.newYork();
        product.given(Invoices.original(purchased, JANUARY), Remittances.paying(purchased, JANUARY));

        assertThat(balances(queries.statement(purchased))).containsExactly("810 104.00", "820 0.00");
        assertThat(queries.statement(purchased).lines().get(1).description()).contains("102.96 after discount");
    }

    @Test
    void usageIsShownByItsTotalHoweverItIsMetered() {
        product.given(
                Usages.timeOfUse(customer, JANUARY),
                Usages.twoMeters(customer, FEBRUARY, "A"),
                Usages.netMetered(customer, Cycle.MARCH));

        assertThat(queries.statement(customer).lines())
                .hasSize(3)
                .allMatch(line -> line.description().contains(", 1,000 kWh"));
    }

    @Test
    void whatTheCustomerPaidTheUtilityIsShownAndChangesNothing() {
        product.given(invoice, Advisements.payments(JANUARY, "60.00", customer));

        assertThat(balances(queries.statement(customer))).containsExactly("810 106.00", "568 106.00");
        assertThat(queries.statement(customer).lines().get(1).description()).isEqualTo("Payment advisement, 60.00");
    }

    @Test
    void aPartnersRejectLeadsToItsFile() {
        product.given(invoice, Advices.reject(customer, invoice, "SUM"));

        assertThat(queries.statement(customer).lines().get(0).note()).contains(product.lastEvaluation());
        assertThat(queries.statement(customer).balance()).isZero();
    }

    @Test
    void aRejectIsShownWithItsReasonAndChangesNothing() {
        product.judge(invoice.with("TDS", 1, "10601")).isRejected("invoice-total", "SUM");

        assertThat(queries.statement(customer).lines()).singleElement().satisfies(line -> {
            assertThat(line.standing()).isEqualTo(Standing.REJECTED);
            assertThat(line.balance()).isZero();
            assertThat(line.note()).contains("106.01", "106.00");
        });
    }

    @Test
    void aLineThatFellWithItsRemittanceHasThatReason() {
        product.judge(Remittances.paying(customer, JANUARY).with("BPR", 2, "160.00"))
                .isRejected("remittance-total", "SUM");

        assertThat(queries.statement(customer).lines().get(0).note()).contains("160.00", "106.00");
    }

    @Test
    void whatIsTakenBackWasOwedUntilThen() {
        product.given(usage, invoice, Invoices.reversal(invoice), Invoices.reissue(invoice), Usages.cancel(usage));

        assertThat(balances(queries.statement(customer)))
                .containsExactly("867 0.00", "810 106.00", "810 0.00", "810 106.00", "867 0.00");
    }

    @Test
    void eitherNumberOfARenumberedAccountGivesTheWholeOfIt() {
        Customer renumbered = customer.numbered("0055500001");
        product.given(invoice, Enrollments.renumber(customer, renumbered.account(), FEBRUARY.start()));
        product.given(Invoices.original(renumbered, FEBRUARY));

        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("212.00");
        assertThat(queries.statement(renumbered).balance()).isEqualByComparingTo("212.00");
        assertThat(queries.statement(renumbered, "now").numbers()).containsExactly("0055500001", customer.account());
    }

    @Test
    void eachSupplierHasItsOwnBalance() {
        product.given(invoice, Invoices.original(customer.servedBy(Party.OTHER_SUPPLIER), FEBRUARY.using(2000)));

        assertThat(queries.statement(customer, "now").suppliers())
                .map(section -> section.balance().toPlainString())
                .containsExactly("106.00", "206.70");
    }

    @Test
    void aNumberThatIsUnknownOrAtTwoUtilitiesIsRefused() {
        product.given(invoice, Invoices.original(Customer.newYork().numbered(customer.account()), JANUARY));

        assertThatThrownBy(() -> queries.statement(customer.numbered("87654321")))
                .hasMessageContaining("leading zeros");
        assertThatThrownBy(() -> queries.statement(customer)).hasMessageContaining("Name the utility");
    }

    private static List<String> balances(Statement.Section statement) {
        return statement.lines().stream()
                .map(line -> line.kind().set() + " " + line.balance())
                .toList();
    }
}
