package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Role;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.admin.ControlNumberRange;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanyTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final String UTILITY = CUSTOMER.utility().duns();
    private static final String SUPPLIER = CUSTOMER.supplier().duns();
    private static final String STRANGER = Party.OTHER_SUPPLIER.duns();

    @OnBothDatabases
    void theLatestStandsAndADryRunSeesIt(TestStore store) {
        Ledger ledger = store.ledger();
        assertThat(ledger.company()).isEmpty();
        set(ledger, STRANGER);
        Company company = new Company(
                List.of("99-000-0101", "990000101ab12"),
                "Peña Power",
                Role.SUPPLIER,
                new ControlNumberRange(900_000_000, 999_999_999));

        new CompanyLog(ledger).add(new CompanyLog.Change(company, "dana", LedgerFeeder.CLOCK.instant()));

        assertThat(new CompanyLog(store.openAnother()).latest())
                .contains(new CompanyLog.Change(company, "dana", LedgerFeeder.CLOCK.instant()));
        try (Ledger dryRun = ledger.dryRun()) {
            assertThat(dryRun.company().orElseThrow().duns()).containsExactly("990000101", "990000101AB12");
        }
    }

    @OnBothDatabases
    void onlyWhatIsSentToOneOfItsNumbersIsAnswered(TestStore store) {
        set(store.ledger(), SUPPLIER);
        EvaluationRecord ours = invoice(store.ledger(), JANUARY);
        set(store.ledger(), STRANGER, UTILITY);
        EvaluationRecord theirs = invoice(store.ledger(), FEBRUARY);

        assertThat(ours.replies()).isEmpty();
        assertThat(ours.evaluation().findings()).isEmpty();
        assertThat(theirs.replies()).extracting(Reply::set).contains("997");
        assertThat(theirs.evaluation().findings()).isEmpty();
        assertThat(theirs.evaluation().options().as()).containsExactly(STRANGER, UTILITY);
    }

    @OnBothDatabases
    void asOverridesTheCompany(TestStore store) {
        set(store.ledger(), SUPPLIER);
        String file = EdiFile.of(Invoices.original(CUSTOMER, JANUARY)).text();

        EvaluationRecord record = LedgerFeeder.submit(
                        store.ledger(),
                        file,
                        EvaluationOptions.DEFAULTS.answeringAs(List.of(UTILITY)),
                        EvaluationListener.NONE)
                .record();

        assertThat(record.replies()).extracting(Reply::set).contains("997");
    }

    @OnBothDatabases
    void aReplayAnswersAsTheFileWasAnswered(TestStore store) {
        EvaluationRecord beforeAnyCompany = invoice(store.ledger(), JANUARY);
        set(store.ledger(), STRANGER);

        new Evaluator(RuleSet::shipped, LedgerFeeder.CLOCK)
                .replay(store.ledger(), beforeAnyCompany, EvaluationListener.NONE, replayed -> {
                    assertThat(replayed.evaluation().findings()).isEmpty();
                    return assertThat(replayed.replies()).isNotEmpty().isEqualTo(beforeAnyCompany.replies());
                });
    }

    @OnBothDatabases
    void aFileOfOtherPartiesIsWarnedOfUnlessItIsNoX12(TestStore store) {
        set(store.ledger(), STRANGER);

        EvaluationRecord record = invoice(store.ledger(), JANUARY);

        assertThat(record.replies()).isEmpty();
        assertThat(record.evaluation().findings()).singleElement().satisfies(finding -> {
            assertThat(finding.outcome()).isEqualTo(Outcome.WARN);
            assertThat(finding.message()).contains(STRANGER, SUPPLIER + " and " + UTILITY, "no reply");
        });
        assertThat(LedgerFeeder.submit(store.ledger(), "notes")
                        .record()
                        .evaluation()
                        .findings())
                .extracting(Finding::check)
                .containsExactly(Finding.SYNTAX);
    }

    @Test
    void behindAServiceBureauTheTransactionNamesTheCompany() {
        try (Ledger ledger = Ledger.scratch()) {
            set(ledger, UTILITY);
            String routed = EdiFile.of(Invoices.original(CUSTOMER, JANUARY))
                    .text()
                    .replaceAll("(?m)^((ISA|GS)\\*.*)" + UTILITY, "$1990000999");

            EvaluationRecord record = LedgerFeeder.submit(ledger, routed).record();

            assertThat(record.evaluation().findings()).isEmpty();
            assertThat(record.replies()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0-5, from 1 to", "1-1000000000, from 1 to", "9-8, lower number first", "900, not a range"})
    void aRangeThatNoEnvelopeCouldCarryIsRefused(String typed, String reason) {
        assertThatThrownBy(() -> ControlNumberRange.parse(typed)).hasMessageContaining(reason);
    }

    @Test
    void aRangeMayBeTypedWithAnyDash() {
        assertThat(ControlNumberRange.parse(" 000000001 – 999999999"))
                .isEqualTo(new ControlNumberRange(1, 999_999_999));
    }

    private static void set(Ledger ledger, String... duns) {
        new CompanyLog(ledger)
                .add(new CompanyLog.Change(
                        new Company(List.of(duns), "Ours", Role.SUPPLIER, null), "dana", LedgerFeeder.CLOCK.instant()));
    }

    private static EvaluationRecord invoice(Ledger ledger, Cycle cycle) {
        return LedgerFeeder.record(ledger, Invoices.original(CUSTOMER, cycle));
    }
}
