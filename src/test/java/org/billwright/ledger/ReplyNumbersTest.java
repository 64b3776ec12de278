package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Role;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Usages;
import org.billwright.ledger.admin.Backup;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.admin.ControlNumberRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The control numbers of replies, for a supplier that is sent usage. */
class ReplyNumbersTest {
    private final Customer customer = Customer.newYork();
    private int month;

    @OnBothDatabases
    void noReplyTakesAnIsa13OrAGs06OfOurOwnFiles(Ledger ledger) {
        setCompany(ledger, null);
        EdiFile ours = EdiFile.of(Enrollments.request(customer));
        LedgerFeeder.submit(ledger, ours.control(1).text());
        LedgerFeeder.submit(
                ledger, ours.control(2).text().replace("*2*X*", "*003*X*").replace("GE*1*2", "GE*1*003"));

        assertThat(answers(ledger, 2)).containsExactly(4L, 5L);
    }

    @OnBothDatabases
    void aRangeWrapsAtItsEndAndStillPassesOverOurOwn(Ledger ledger) {
        setCompany(ledger, new ControlNumberRange(999_999_996, 999_999_999));
        LedgerFeeder.submit(
                ledger,
                EdiFile.of(Enrollments.request(customer)).control(999_999_997).text());

        assertThat(answers(ledger, 5))
                .containsExactly(999_999_996L, 999_999_998L, 999_999_999L, 999_999_996L, 999_999_998L);
    }

    @Test
    void withNoRangeNumbersWrapAfterNineDigits(@TempDir Path folder) {
        try (Ledger ledger = Ledger.open(folder)) {
            ledger.database()
                    .write(sql ->
                            sql.update("insert into control_number values ('990000101', '990000011', 999999998)"));

            assertThat(answers(ledger, 2)).containsExactly(999_999_999L, 1L);
        }
    }

    @Test
    void aNewRangeDoesNotRepeatTheNumbersOfTheOld(@TempDir Path folder) {
        try (Ledger ledger = Ledger.open(folder)) {
            setCompany(ledger, new ControlNumberRange(3, 100));
            assertThat(answers(ledger, 2)).containsExactly(3L, 4L);

            setCompany(ledger, null);
            assertThat(answers(ledger, 1)).containsExactly(5L);
        }
    }

    @Test
    void aRestoredLedgerDoesNotSkipAWholeLapOfItsRange(@TempDir Path folder, @TempDir Path backup) {
        List<Long> sinceBackup;
        try (Ledger ledger = Ledger.open(folder)) {
            setCompany(ledger, new ControlNumberRange(500_000_000, 500_999_999));
            Backup.write(ledger, backup);
            sinceBackup = answers(ledger, 2);
        }
        try (Ledger restored = Ledger.open(backup)) {
            assertThat(answers(restored, 2))
                    .doesNotContainAnyElementsOf(sinceBackup)
                    .allMatch(number -> number / 1_000_000 == 500);
        }
    }

    @Test
    void aRangeThatOurFilesHaveUsedUpIsRefused(@TempDir Path folder) {
        try (Ledger ledger = Ledger.open(folder)) {
            setCompany(ledger, new ControlNumberRange(7, 8));
            for (int control = 7; control <= 8; control++) {
                LedgerFeeder.submit(
                        ledger,
                        EdiFile.of(Enrollments.request(customer))
                                .control(control)
                                .text());
            }

            assertThatThrownBy(() -> answers(ledger, 1)).hasMessageContaining("from 7 to 8");
        }
    }

    @Test
    void aFileOfOursThatTakesAReplysNumberIsWarnedOf(@TempDir Path folder) {
        try (Product product = Product.keeping(folder)) {
            product.as(customer.supplier()).given(Usages.monthly(customer, Cycle.JANUARY));
            EdiFile ours = EdiFile.of(Invoices.original(customer, Cycle.JANUARY));

            product.abandon(ours.control(2)).isClean();
            assertThat(product.receive(ours.control(1))
                            .only()
                            .warns("duplicate-interchange")
                            .fault()
                            .remedy()
                            .text())
                    .contains("range");
        }
    }

    private List<Long> answers(Ledger ledger, int files) {
        List<Long> numbers = new ArrayList<>();
        for (int i = 0; i < files; i++) {
            numbers.addAll(LedgerFeeder.controlNumbers(
                    LedgerFeeder.record(ledger, Usages.monthly(customer, Cycle.month(++month)))));
        }
        return numbers;
    }

    private void setCompany(Ledger ledger, ControlNumberRange range) {
        Company company = new Company(List.of(customer.supplier().duns()), "Lantern Energy", Role.SUPPLIER, range);
        new CompanyLog(ledger).add(new CompanyLog.Change(company, "operator", LedgerFeeder.CLOCK.instant()));
    }
}
