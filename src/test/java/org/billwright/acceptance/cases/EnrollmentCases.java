package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Party;

/** The checks of an 814. */
final class EnrollmentCases extends Cases {
    EnrollmentCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        Document request = Enrollments.request(customer);
        RosterAccount roster = new RosterAccount(
                customer.account(), customer.commodity(), Party.OTHER_SUPPLIER.duns(), Terms.UNKNOWN, null, null);

        check("enrollment-account");
        Situation fullRoster = NOTHING.roster(customer.utility(), true, roster);
        when("the account is outside the full roster", fullRoster, Enrollments.request(stranger))
                .rejects("A76")
                .at("REF*12", "REF02")
                .saying(stranger.account());
        when("the account is in the full roster", fullRoster, request).passes();
        when("the roster is not full", NOTHING.roster(customer.utility(), false, roster), Enrollments.request(stranger))
                .isNotChecked();
        when("history is complete but there is no roster", NOTHING.complete(), request)
                .isNotChecked();

        check("response-unmatched");
        when("a response has no request", NOTHING.complete(), Enrollments.accept(customer))
                .warns()
                .at("LIN")
                .saying(request.id());
        when("history is partial", NOTHING, Enrollments.accept(customer)).isNotChecked();
        when("a response has its request", NOTHING.complete().then(request), Enrollments.accept(customer))
                .passes();
        Document drop = Enrollments.dropByUtility(customer, JANUARY.end());
        when("the supplier answers the utility", enrolled.complete().then(drop), Enrollments.accept(drop))
                .passes();

        check("reject-reason");
        Document refusal = Enrollments.refuse(request, "A76");
        when("a refusal gives no reason", NOTHING.then(request), refusal.without("REF*7G"))
                .warns()
                .at("ASI")
                .saying("REF*7G");
        when("a refusal gives its reason", NOTHING.then(request), refusal).passes();
    }
}
