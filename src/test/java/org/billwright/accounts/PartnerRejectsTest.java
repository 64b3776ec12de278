package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.TransactionAssert;
import org.billwright.kit.Usages;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.tables.exceptions.ExceptionKind;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a partner's 997, 999, TA1 or 824 takes back, how that is listed, and that the resend is no duplicate. */
class PartnerRejectsTest {
    private static final String THAT_DAY = "2026-02-03";
    private static final String REJECT = "AK9*R*1*1*0*5";
    private static final Attribution BY = new Attribution("billing", "The utility named it by telephone.");

    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.newYork();
    private final Document invoice = Invoices.original(customer, JANUARY);
    private final Document second = Invoices.original(customer.numbered("0055500001"), JANUARY.using(2000));
    private final EdiFile file = EdiFile.of(invoice);
    private final EdiFile both = EdiFile.of(invoice, second);

    static Stream<Named<Function<EdiFile, String>>> rejects() {
        Function<EdiFile, String> functional =
                sent -> EdiFile.of(sent.answer("AK2*810*0001", "AK3*SAC*15**8", "AK5*R*5", "AK9*R*1*1*0"))
                        .text();
        Function<EdiFile, String> advice = sent -> EdiFile.of(
                        Advices.reject(Customer.newYork(), sent.documents().get(0), "SUM"))
                .text();
        return Stream.of(
                Named.of("997", functional),
                Named.of("997 of 004030", functional.andThen(text -> text.replace("*004010", "*004030"))),
                Named.of(
                        "997 that drops the zeros of ST02",
                        functional.andThen(
                                text -> text.replace("*004010", "*004030").replace("AK2*810*0001", "AK2*810*1"))),
                Named.of(
                        "999",
                        functional.andThen(text -> text.replace("*004010", "*005010X231")
                                .replace("ST*997", "ST*999")
                                .replace("AK3", "IK3")
                                .replace("AK5", "IK5"))),
                Named.of(
                        "997 that accepts none of one",
                        sent -> EdiFile.of(sent.answer("AK9*P*1*1*0")).text()),
                Named.of("TA1", sent -> sent.rejectingTa1("006")),
                Named.of("824", advice),
                Named.of("824 of 005010", advice.andThen(text -> text.replace("*004010", "*005010"))));
    }

    @ParameterizedTest
    @MethodSource("rejects")
    void aRejectNamesItsInvoiceIsListedAtOnceAndMakesRoomForTheResend(Function<EdiFile, String> reject) {
        product.receive(file).isClean();

        Finding finding = partnerReject(product.receive(reject.apply(file)));

        assertThat(finding.outcome()).isEqualTo(Outcome.WARN);
        assertThat(finding.message()).contains(invoice.id(), customer.account());
        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected 104.00");
        product.judge(invoice.sentAt("2026-02-03T15:00")).isClean();
        assertThat(queries.exceptions(THAT_DAY)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("rejects")
    void aRejectOfWhatTheLedgerLacksIsListedUntilItsFileIsVoided(Function<EdiFile, String> reject) {
        partnerReject(product.receive(reject.apply(file)));

        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected");
        assertThat(queries.exceptions("2026-02-02")).isEmpty();
        queries.corrections().voidFile(product.lastEvaluation(), BY);
        assertThat(queries.exceptions(THAT_DAY)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("rejects")
    void judgingAFileAgainDoesNotPostWhatThePartnerHasRejected(Function<EdiFile, String> reject) {
        product.receive(file).isClean();
        product.receive(reject.apply(file));

        FileReport again = product.receiveAgain(file);

        assertThat(again.only().has(Verdict.REJECTED, "reject scope").fault().message())
                .contains("The partner has rejected");
        assertThat(again.replies()).isEmpty();
        assertThat(queries.statement(customer).balance()).isZero();
        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected 104.00");
    }

    @ParameterizedTest
    @MethodSource("rejects")
    void norWhatBothWeAndThePartnerHadRejected(Function<EdiFile, String> reject) {
        product.set("bill_options=dual").receive(file).only().isRejected("not-offered", "A13");
        product.receive(reject.apply(file));

        product.set("bill_options=").receiveAgain(file).only().has(Verdict.REJECTED, "reject scope");

        assertThat(queries.statement(customer).balance()).isZero();
    }

    @ParameterizedTest
    @MethodSource("rejects")
    void aRejectFindsWhatWasPostedOnlyWhenItsFileWasJudgedAgain(Function<EdiFile, String> reject) {
        product.set("bill_options=dual").receive(file).only().isRejected("not-offered", "A13");
        product.set("bill_options=").receiveAgain(file).isClean();

        product.receive(reject.apply(file));

        assertThat(queries.statement(customer).balance()).isZero();
        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected 104.00");
    }

    @Test
    void aRejectFindsWhatWasPostedOnlyOnceItsUtilityWasAdded() {
        Customer elsewhere = customer.at(new Party("ELSEWHERE GAS", "990000099"));
        EdiFile sent = EdiFile.of(Invoices.original(elsewhere, JANUARY));
        product.receive(sent).only().has(Verdict.UNCHECKED);
        product.addRow("utilities", "id=elsewhere", "duns=990000099", "market=NY")
                .receiveAgain(sent)
                .isClean();
        product.receiveAgain(sent).isClean();

        product.judge(sent.answer(REJECT)).warns("partner-reject");

        assertThat(queries.statement(elsewhere).balance()).isZero();
    }

    @Test
    void judgingAFileAgainDoesNotPostWhatAPersonHasRejected() {
        product.receive(both).isClean();
        queries.corrections().reject(CorrectionTarget.of(product.lastEvaluation(), 1), RejectReason.PLAIN, BY);

        List<TransactionAssert> again = product.receiveAgain(both).transactions();

        assertThat(again.get(0).has(Verdict.REJECTED, "reject scope").fault().message())
                .contains("A person");
        again.get(1).isClean();
        assertThat(queries.statement(customer).balance()).isZero();
    }

    @Test
    void norALineThatThePartnerHasRejectedBesideOneThatIsPostedOnlyNow() {
        Customer late = customer.numbered("0055500001");
        Document remittance =
                Remittances.of(Remittances.purchase(customer, JANUARY), Remittances.purchase(late, JANUARY));
        EdiFile paid = EdiFile.of(remittance);
        product.set("history=complete").given(Enrollments.enrolled(customer));
        product.receive(paid).only().hasRejectedLine("account-unknown", "A76", late.account());
        product.given(Advices.rejectLine(customer, remittance, "A13")).given(Enrollments.enrolled(late));

        product.receiveAgain(paid).only().has(Verdict.PARTIAL, "reject scope");

        assertThat(queries.statement(customer).balance()).isZero();
        assertThat(queries.statement(late).balance()).isEqualByComparingTo("-104.00");
    }

    @OnBothDatabases
    void aPartialAcceptanceWithNoDetailTakesNothingBackUntilTheResendShowsWhich(Ledger ledger) {
        Product kept = Product.on(ledger);
        AccountQueries storedAccounts = new AccountQueries(kept);
        kept.receive(both).isClean();

        Finding finding =
                kept.judge(both.answer("AK9*P*2*2*1")).warns("partner-reject").fault();

        assertThat(finding.message()).contains("cannot be told which 1 of these 2", invoice.id(), second.id());
        assertThat(storedAccounts.exceptions(THAT_DAY)).containsExactly("reject-uncorrected");
        assertThat(storedAccounts.statement(customer).balance()).isEqualByComparingTo("104.00");
        kept.judge(invoice.sentAt("2026-02-03T09:30")).isRejected("duplicate", "ABN");
        kept.judge(invoice.sentAt("2026-02-03T15:00")).isClean();
        assertThat(storedAccounts.statement(customer).balance()).isEqualByComparingTo("104.00");
        assertThat(storedAccounts.exceptions(THAT_DAY)).isEmpty();
        kept.judge(invoice.sentAt("2026-02-03T16:00")).isRejected("duplicate", "ABN");
    }

    @Test
    void theResendOfUsageThatMayHaveBeenRejectedDoesNotOverlapItself() {
        Document usage = Usages.monthly(Customer.pennsylvania(), JANUARY);
        EdiFile sent = EdiFile.of(usage, Usages.monthly(Customer.pennsylvania().numbered("0055500001"), JANUARY));
        product.receive(sent).isClean();

        product.given(sent.answer("AK9*P*2*2*1"))
                .judge(usage.sentAt("2026-02-02T15:00"))
                .isClean();
    }

    @Test
    void aPersonCanSayWhichOneWasRejected() {
        product.receive(both).isClean();
        CorrectionTarget named = CorrectionTarget.of(product.lastEvaluation(), 1);
        product.given(both.answer("AK9*P*2*2*1"));

        queries.corrections().reject(named, new RejectReason(null, null, false), BY);

        assertThat(queries.rows("now")).noneMatch(row -> row.exception() == ExceptionKind.REJECT_UNCORRECTED);
    }

    @Test
    void aPartialAcceptanceThatNamesTheAcceptedOnesRejectsTheRest() {
        product.receive(both).isClean();

        product.given(both.answer("AK2*810*0001", "AK5*A", "AK9*P*2*2*1"));

        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected 202.80");
    }

    @Test
    void anInvoiceThatIsLoadedAfterItsRejectCanBeSentAgain() {
        product.given(Advices.reject(customer, invoice, "SUM"), invoice);
        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected 104.00");

        product.judge(invoice.sentAt("2026-02-03T15:00")).isClean();

        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("104.00");
        assertThat(queries.exceptions(THAT_DAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-05T09:00, false, 2026-02-03T10:00",
        "2026-02-02T09:00, true, 2026-02-03T10:00",
        "2026-02-02T09:00, true, 2026-02-03T08:58",
        "2026-02-03T14:00, false, 2026-02-03T10:00"
    })
    void whereEveryGroupHasOneNumberARejectIsOfTheOneThatAwaitedIt(
            String otherSent, boolean otherAcknowledged, String rejected) {
        EdiFile other = EdiFile.of(second).sentAt(otherSent);
        product.receive(asGroupOne(other)).isClean();
        if (otherAcknowledged) {
            product.given(other.answer("AK9*A*1*1*1").with("AK1", 2, "1"));
        }
        product.receive(asGroupOne(file)).isClean();

        product.given(file.answer(REJECT).with("AK1", 2, "1").sentAt(rejected));

        assertThat(queries.exceptions(THAT_DAY))
                .containsOnlyOnce("reject-uncorrected 104.00")
                .doesNotContain("reject-uncorrected 202.80");
    }

    @Test
    void ofTwoGroupsThatAwaitedItAtOnceNeitherIsTakenBack() {
        product.receive(asGroupOne(EdiFile.of(second).sentAt("2026-02-03T08:55")))
                .isClean();
        product.receive(asGroupOne(file)).isClean();
        product.given(file.answer("AK9*A*1*1*1").with("AK1", 2, "1"));

        Finding finding = product.judge(file.answer(REJECT).with("AK1", 2, "1")).fault();

        assertThat(finding.message()).contains("cannot be told", invoice.id(), second.id());
        product.judge(second.sentAt("2026-02-03T15:00")).isClean();
    }

    @Test
    void unlessTheyDifferInSize() {
        Document third = Invoices.original(customer.numbered("0055500002"), JANUARY);
        product.receive(asGroupOne(EdiFile.of(second, third).sentAt("2026-02-03T08:55")))
                .isClean();
        product.receive(asGroupOne(file)).isClean();

        product.given(file.answer(REJECT).with("AK1", 2, "1"));

        assertThat(queries.exceptions(THAT_DAY)).containsExactly("reject-uncorrected 104.00");
    }

    @OnBothDatabases
    void aTa1ThatGivesAnotherTimeIsOfTheRecentInterchangeWithThatNumber(Ledger ledger) {
        Product kept = Product.on(ledger);
        kept.receive(file).isClean();

        kept.receive(file.sentAt("2026-03-03T09:00").rejectingTa1("006"));
        assertThat(new AccountQueries(kept).statement(customer).balance())
                .as("a month later")
                .isEqualByComparingTo("104.00");

        Finding finding =
                partnerReject(kept.receive(file.sentAt("2026-02-03T09:30").rejectingTa1("006")));
        assertThat(finding.message()).contains(invoice.id(), "Invalid sender id");
        assertThat(new AccountQueries(kept).statement(customer).balance()).isZero();
    }

    @Test
    void aRejectCountsEvenWhereTheAnswerIsItselfRejected() {
        product.addRow("acceptance", "check=partner-reject", "utility=example-ny", "outcome=reject")
                .receive(file)
                .isClean();

        product.judge(file.answer(REJECT)).isRejected("partner-reject", "A13");

        assertThat(queries.statement(customer).balance()).isZero();
    }

    @Test
    void aBillThatWentOutWithoutOurChargesIsListedUntilTheyAreSentAgain() {
        Customer pennsylvanian = Customer.pennsylvania();
        Document usage = Usages.monthly(pennsylvanian, JANUARY);
        Document charges = Invoices.original(pennsylvanian, JANUARY);
        product.given(usage, charges)
                .judge(Advices.notBilled(pennsylvanian, usage))
                .warns("charges-not-billed");

        assertThat(queries.exceptions("2026-02-05")).isEmpty();
        assertThat(queries.exceptions("2026-02-06")).containsExactly("bill-window-missed");
        product.given(
                Invoices.reversal(charges).sentAt("2026-02-09T09:00"),
                Invoices.reissue(charges).sentAt("2026-02-09T10:00"));
        assertThat(queries.exceptions("2026-02-09")).isEmpty();
    }

    @Test
    void andOnceWhereItsWindowWasMissedToo() {
        Customer pennsylvanian = Customer.pennsylvania();
        Document usage = Usages.monthly(pennsylvanian, JANUARY);

        product.given(Enrollments.enrolled(pennsylvanian)).given(usage).judge(Advices.notBilled(pennsylvanian, usage));

        assertThat(queries.exceptions("2026-02-06")).containsExactly("bill-window-missed");
        assertThat(queries.exceptions("2026-02-20")).containsExactly("usage-unbilled");
    }

    private static String asGroupOne(EdiFile sent) {
        return sent.text().replace("*" + sent.control() + "*X*", "*1*X*").replaceFirst("(GE\\*\\d+\\*)\\d+", "$11");
    }

    private static Finding partnerReject(FileReport report) {
        List<Finding> found = Stream.concat(
                        report.findings().stream(),
                        report.transactions().stream().flatMap(result -> result.faults().stream()))
                .toList();
        assertThat(found).map(Finding::check).containsExactly("partner-reject");
        return found.get(0);
    }
}
