package org.billwright.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.billwright.facts.MarketTime;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Usages;
import org.billwright.ledger.evaluations.ReceivedFile;

class ReceivedFileTest {
    @OnBothDatabases
    void filesAreFoundByWhenTheirTransactionsWereReceived(Ledger ledger) {
        Customer bakery = Customer.newYork();
        Document february = Usages.monthly(bakery, Cycle.FEBRUARY);
        String first = LedgerFeeder.record(ledger, Usages.monthly(bakery, Cycle.JANUARY))
                .evaluation()
                .id();
        String second = LedgerFeeder.record(
                        ledger, february, Usages.monthly(bakery.numbered("0012340001"), Cycle.FEBRUARY))
                .evaluation()
                .id();
        Instant received = MarketTime.at(february.sentAt());

        assertThat(ReceivedFile.between(ledger, null, null))
                .containsExactly(new ReceivedFile(first, 1), new ReceivedFile(second, 2));
        assertThat(ReceivedFile.between(ledger, received, received)).containsExactly(new ReceivedFile(second, 2));
        assertThat(ReceivedFile.between(ledger, received.plusSeconds(1), null)).isEmpty();
    }
}
