package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.Random;
import java.util.stream.Collectors;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;

class RecordingTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);

    @OnBothDatabases
    void keepsAFileWithItsSourceVerdictsAndRepliesForTheNextProcess(TestStore store) {
        String file = EdiFile.of(INVOICE, Invoices.original(CUSTOMER, FEBRUARY).with("TDS", 1, "1"))
                .text();
        String id = Clerk.submit(store.ledger(), file).record().evaluation().id();
        store.ledger().close();

        EvaluationRecord kept = store.openAnother().evaluations().get(id);

        assertThat(Clerk.source(kept)).isEqualTo(file);
        assertThat(Clerk.verdicts(kept)).containsExactly("accepted", "rejected SUM");
        assertThat(kept.replies()).extracting(Reply::set).containsExactly("997", "824");
        assertThat(Clerk.replies(kept)).contains("AK9*A*2*2*2", "TED*848*SUM");
    }

    @OnBothDatabases
    void keepsTextThatOnlyOneOfTheDatabasesWouldTakeAsItIs(Ledger ledger) {
        String noise =
                new Random(1).ints(4000, 'A', 'Z').mapToObj(Character::toString).collect(Collectors.joining());
        String file = EdiFile.of(
                        INVOICE.with("REF*12", 2, noise).withId(noise), INVOICE.with("REF*12", 2, "12\0'; --34"))
                .text()
                .replaceFirst("\\*\\d+\\*X\\*004010", "*" + noise + "*X*004010");

        EvaluationRecord record = Clerk.submit(ledger, file).record();

        assertThat(Clerk.source(record)).isEqualTo(file);
        assertThat(Clerk.verdicts(record)).hasSize(2);
        assertThat(ledger.evaluations().count(new EvaluationFilter("\0", null, null, null, "\0", null, null)))
                .isZero();
    }
}
