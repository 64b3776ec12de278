package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.time.LocalDate;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** The checks that a transaction belongs to the account as the ledger knows it. */
final class AccountCases extends Cases {
    AccountCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        accountUnknown();
        supplierOfRecord();
        commodity();
        billOption();
    }

    private void accountUnknown() {
        check("account-unknown");
        Situation complete = billed.complete();
        Document strangersInvoice = Invoices.original(stranger, JANUARY);
        when("usage is for an unknown account", complete, Usages.monthly(stranger, JANUARY))
                .rejects("A76")
                .at("REF*12", "REF02")
                .saying(stranger.account());
        when("an invoice is for an unknown account", complete, strangersInvoice)
                .rejects("A76")
                .at("REF*12", "REF02");
        when("an assignment is for an unknown account", complete, Assignments.writeOff(stranger, JANUARY, "10.00"))
                .rejects("A76");
        when(
                        "the leading zeros are lost",
                        complete,
                        Usages.monthly(customer.numbered(customer.account().substring(2)), FEBRUARY))
                .rejects("A76");
        when(
                        "one line of a remittance is for an unknown account",
                        complete,
                        Remittances.of(
                                Remittances.settlement(customer, JANUARY), Remittances.settlement(stranger, JANUARY)))
                .rejectsLine("A76", stranger.account())
                .at("RMR*12*" + stranger.account(), "RMR02");
        when(
                        "one line of an advisement is for an unknown account",
                        billed(customer.rateReady()).complete(),
                        Advisements.payments(JANUARY, "50.00", customer, stranger))
                .rejectsLine("A76", stranger.account())
                .at("CS****12*" + stranger.account(), "CS05");
        when("history is partial", billed, strangersInvoice).isNotChecked();
        when("the account is enrolled", enrolled.complete(), usage).passes();
        when("usage history is for an account that is not enrolled", NOTHING.complete(), Usages.history(stranger))
                .passes();
        when(
                        "a remittance line belongs to no customer",
                        complete,
                        Remittances.of(
                                Remittances.settlement(customer, JANUARY),
                                Remittances.masterAccount(customer, JANUARY, "-12.50")))
                .passes();
        Document request = Enrollments.request(customer);
        when(
                        "the enrollment was refused",
                        NOTHING.then(request, Enrollments.refuse(request, "A76"))
                                .complete(),
                        usage)
                .rejects("A76");
        when("the enrollment was only requested", NOTHING.then(request).complete(), usage)
                .rejects("A76");
        Document history = Enrollments.historyRequest(customer);
        when(
                        "only history was granted",
                        NOTHING.then(history, Enrollments.accept(history)).complete(),
                        usage)
                .rejects("A76");
    }

    private void supplierOfRecord() {
        check("supplier-of-record");
        Situation dropped = billed.then(Enrollments.dropByUtility(customer, JANUARY.end()));
        Document march = Usages.monthly(customer, MARCH);
        when("usage lies wholly after the drop", dropped.complete(), march)
                .rejects("A84")
                .saying("2026-03-01", "2026-01-31");
        when("an invoice lies wholly after the drop", dropped.complete(), Invoices.original(customer, MARCH))
                .rejects("A84");
        when("usage lies wholly before the start", enrolled.complete(), Usages.monthly(customer, Cycle.month(-1)))
                .rejects("A84");
        when("usage lies before what a partial history has seen", enrolled, Usages.monthly(customer, Cycle.month(-1)))
                .isNotChecked();
        when(
                        "another supplier serves the account by then",
                        dropped.then(Enrollments.enrolled(customer.servedBy(Party.OTHER_SUPPLIER), FEBRUARY.start())),
                        march)
                .rejects("A84");
        when(
                        "usage straddles the drop",
                        billed.then(Enrollments.dropByUtility(customer, LocalDate.parse("2026-02-10")))
                                .complete(),
                        Usages.monthly(customer, FEBRUARY))
                .passes();
        when(
                        "usage straddles the start",
                        enrolled.complete(),
                        Usages.monthly(customer, Cycle.of("2025-12-30", "2026-01-29")))
                .passes();
        when("a payment follows the drop", dropped.complete(), Remittances.paying(customer, JANUARY))
                .passes();
        when(
                        "the drop was withdrawn",
                        dropped.then(Enrollments.reinstate(customer, JANUARY.end()))
                                .complete(),
                        march)
                .passes();
        Document drop = Enrollments.dropBySupplier(customer, JANUARY.end());
        when(
                        "the supplier's drop was accepted",
                        billed.then(drop, Enrollments.acceptDrop(customer, JANUARY.end()))
                                .complete(),
                        march)
                .rejects("A84");
        when(
                        "the supplier's drop was refused",
                        billed.then(drop, Enrollments.refuse(drop, "A13")).complete(),
                        march)
                .passes();
        when(
                        "the customer came back",
                        dropped.then(Enrollments.enrolled(customer, MARCH.start()))
                                .complete(),
                        march)
                .passes();
        if (!newYork) {
            when(
                            "a drop was only announced",
                            billed.then(Enrollments.advanceNotice(customer, JANUARY.end()))
                                    .complete(),
                            march)
                    .passes();
        }
    }

    private void commodity() {
        check("commodity");
        Customer electric =
                newYork ? customer : customer.at(Party.EXAMPLE_PA_GAS).rateReady();
        Document gas = Usages.monthly(electric.gas(), JANUARY);
        when("gas usage is for an electric account", enrolled(electric).complete(), gas)
                .rejects("A91")
                .saying("gas", "electric");
        when(
                        "a gas invoice is for an electric account",
                        enrolled(electric).complete(),
                        Invoices.original(electric.gas(), JANUARY))
                .rejects("A91")
                .at("IT1", "IT107");
        when("a partial history has not seen the gas service", enrolled(electric), gas)
                .isNotChecked();
        when(
                        "the account has both",
                        metered(electric)
                                .then(Enrollments.enrolled(electric.gas()))
                                .complete(),
                        gas)
                .passes();
    }

    private void billOption() {
        Customer dual = customer.billed(BillOption.DUAL);
        Customer rateReady = customer.rateReady();
        check("bill-presenter");
        if (!newYork) {
            Party ppl = new Party("PPL", "007909427AC");
            when(
                            "PPL is sent an invoice for a dual-billed account",
                            metered(dual.at(ppl)),
                            Invoices.original(customer.at(ppl), JANUARY))
                    .rejects("OBW");
            when(
                            "PPL's usage says dual on a bill-ready account",
                            enrolled(customer.at(ppl)),
                            Usages.monthly(dual.at(ppl), JANUARY))
                    .rejects("FRF");
        }
        when("an invoice is for a dual-billed account", metered(dual), invoice)
                .rejects("FRF")
                .at("REF*BLT", "REF02")
                .saying("LDC", "dual");
        when("usage says dual on a bill-ready account", enrolled, Usages.monthly(dual, JANUARY))
                .rejects("FRF")
                .at("REF*BLT", "REF02");
        when("presenter and calculator both differ", enrolled(rateReady), Usages.monthly(dual, JANUARY))
                .rejects("FRF");
        when("the presenter is the account's", metered, invoice).passes();
        Document change = Enrollments.changeBillOption(dual, FEBRUARY.start());
        when("a change was only requested", billed.then(change), Usages.monthly(customer, FEBRUARY))
                .passes();
        when(
                        "a change was accepted",
                        billed.then(change, Enrollments.accept(change)),
                        Usages.monthly(customer, FEBRUARY))
                .rejects("FRF");

        check("bill-calculator");
        when("a bill-ready invoice is for a rate-ready account", metered(rateReady), invoice)
                .rejects("FRG")
                .at("REF*PC", "REF02")
                .saying("DUAL", "rate ready");
        when("usage says rate ready on a bill-ready account", enrolled, Usages.monthly(rateReady, JANUARY))
                .rejects("FRG");
        when("the calculator is the account's", metered(rateReady), Invoices.original(rateReady, JANUARY))
                .passes();
        Document request = Enrollments.request(rateReady);
        Document bare = Enrollments.accept(request).plus("DTM*150*20260101");
        when("only the request stated the option", NOTHING.then(request, bare), usage)
                .rejects("FRG");
    }
}
