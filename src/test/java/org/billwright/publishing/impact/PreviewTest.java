package org.billwright.publishing.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Verdict;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.publishing.Authorship;
import org.billwright.publishing.PublishedRuleSet;
import org.billwright.publishing.Publisher;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
    private static final Customer BAKERY = Customer.newYork().rateReady();
    private static final Grid WARN_OF_TOTALS =
            Edits.changed(Edits.shipped("acceptance"), "check=invoice-total", "outcome=warn");

    @TempDir
    Path folder;

    private Ledger ledger;
    private Publisher publisher;
    private PublishedRuleSet published;

    @BeforeEach
    void open() {
        ledger = Ledger.open(folder.resolve("data"));
        publisher = new Publisher(ledger, TestServer.CLOCK);
        published = new PublishedRuleSet(Rules.shipped(), publisher);
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    @Test
    void eachFileMeetsTheHistoryThatItMetThen() {
        record(Invoices.original(BAKERY, Cycle.JANUARY));
        record(Usages.monthly(BAKERY, Cycle.JANUARY));
        record(Usages.monthly(BAKERY, Cycle.FEBRUARY));
        record(Invoices.original(BAKERY, Cycle.FEBRUARY));
        Grid utilities = Edits.changed(Edits.shipped("utilities"), "id=example-ny", "history=complete");
        Grid acceptance = Edits.changed(Edits.shipped("acceptance"), "check=account-unknown", "outcome=off");

        Impact impact = preview(DateRange.ALL, utilities, acceptance);

        assertThat(impact.transactions())
                .filteredOn(change -> change.after() == Verdict.REJECTED)
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.reference()).isEqualTo(Invoices.id(BAKERY, Cycle.JANUARY));
                    assertThat(change.findings())
                            .extracting(FindingChange::check)
                            .contains("usage-reference");
                });
        assertThat(ledger.evaluations().count(EvaluationFilter.ALL)).isEqualTo(4);
    }

    @Test
    void theRangeGoesByTheDayOfReceiptAndIncludesBothEnds() {
        List.of(Cycle.JANUARY, Cycle.FEBRUARY, Cycle.MARCH).forEach(cycle -> record(misadded(cycle)));
        LocalDate day = Cycle.FEBRUARY.invoiceDay();

        assertThat(preview(new DateRange(day, day), WARN_OF_TOTALS).transactions())
                .extracting(TransactionChange::reference)
                .containsExactly(Invoices.id(BAKERY, Cycle.FEBRUARY));
        assertThat(preview(new DateRange(day.plusDays(1), null), WARN_OF_TOTALS).judged())
                .isEqualTo(1);
    }

    @Test
    void whatWasPublishedSinceAFileCameIsNotPutDownToTheDraft() {
        record(misadded(Cycle.JANUARY));
        publish(WARN_OF_TOTALS);

        assertThat(preview(DateRange.ALL, Edits.plusRow(Edits.shipped("markets"), "id=NJ", "name=New Jersey"))
                        .changed())
                .isZero();
        assertThat(preview(DateRange.ALL, Edits.shipped("acceptance")).transactions())
                .extracting(TransactionChange::before, TransactionChange::after)
                .containsExactly(tuple(Verdict.ACCEPTED, Verdict.REJECTED));
    }

    @Test
    void aRowThatOnlyRenumbersOthersChangesNothing() {
        record(misadded(Cycle.JANUARY));

        assertThat(preview(DateRange.ALL, Edits.without(Edits.shipped("acceptance"), "case=expected"))
                        .changed())
                .isZero();
    }

    @Test
    void aChangedOptionChangesWhichScenariosApply() {
        Impact impact =
                preview(DateRange.ALL, Edits.changed(Edits.shipped("utilities"), "id=example-ny", "budget_plan=no"));

        assertThat(impact.scenarios()).isNotEmpty().allSatisfy(change -> {
            assertThat(change.utility()).isEqualTo("example-ny");
            assertThat(change.after()).isEqualTo(Applicability.EXCLUDED);
            assertThat(change.reason()).containsIgnoringCase("budget");
        });
    }

    @Test
    void aFileWhoseUtilityTheDraftRemovesIsNamedAsLeftOut() {
        record(EvaluationOptions.DEFAULTS.forUtility("example-ny-paygp"), misadded(Cycle.JANUARY));

        Impact impact = preview(DateRange.ALL, Edits.without(Edits.shipped("utilities"), "id=example-ny-paygp"));

        assertThat(impact.judged()).isZero();
        assertThat(impact.skipped())
                .singleElement()
                .extracting(Impact.Skipped::reason)
                .asString()
                .contains("example-ny-paygp");
    }

    @Test
    void progressRisesToTheWhole() {
        record(misadded(Cycle.JANUARY), misadded(Cycle.FEBRUARY));
        record(Usages.monthly(BAKERY, Cycle.MARCH));
        List<Double> shares = new ArrayList<>();

        new ImpactPreview(ledger, published, publisher.draft(List.of(WARN_OF_TOTALS), null), DateRange.ALL)
                .run(
                        new EvaluationListener() {
                            @Override
                            public void progress(double share, int transactions) {
                                shares.add(share);
                            }
                        },
                        change -> {});

        assertThat(shares).isSorted().contains(1.0 / 3, 2.0 / 3).endsWith(1.0);
    }

    @Test
    void aFileInProgressFinishesUnderTheVersionThatItStartedWith() {
        EvaluationListener publishing = new EvaluationListener() {
            @Override
            public void evaluated(EvaluatedTransaction evaluated) {
                publish(WARN_OF_TOTALS);
            }
        };
        Submission two = submission(EvaluationOptions.DEFAULTS, misadded(Cycle.JANUARY), misadded(Cycle.FEBRUARY));

        // A dry run, since recording would make the publisher wait its turn on this same thread.
        try (Ledger dryRun = ledger.dryRun()) {
            Evaluation during = new Evaluator(published, TestServer.CLOCK)
                    .evaluate(dryRun, two, publishing)
                    .record()
                    .evaluation();

            assertThat(during.counts().rejected()).isEqualTo(2);
            assertThat(during.ruleSet()).isEqualTo(RuleSet.shipped().version());
        }
        assertThat(record(misadded(Cycle.MARCH)).ruleSet()).startsWith("v1-");
    }

    private static Document misadded(Cycle cycle) {
        return Invoices.original(BAKERY, cycle).with("TDS", "TDS*10500");
    }

    private void publish(Grid grid) {
        publisher.publish(publisher.draft(List.of(grid), null), new Authorship("billing-desk", ""));
    }

    private Impact preview(DateRange range, Grid... grids) {
        return new ImpactPreview(ledger, published, publisher.draft(List.of(grids), null), range)
                .run(EvaluationListener.NONE, change -> {});
    }

    private Evaluation record(Document... documents) {
        return record(EvaluationOptions.DEFAULTS, documents);
    }

    private Evaluation record(EvaluationOptions options, Document... documents) {
        return new Evaluator(published, TestServer.CLOCK)
                .evaluate(ledger, submission(options, documents), EvaluationListener.NONE)
                .record()
                .evaluation();
    }

    private Submission submission(EvaluationOptions options, Document... documents) {
        return new Submission("in.x12", EdiFile.of(documents).writeTo(folder.resolve("in.x12")), options);
    }
}
