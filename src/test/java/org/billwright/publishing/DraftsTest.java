package org.billwright.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerFeeder;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableCatalog;
import org.junit.jupiter.api.BeforeEach;

class DraftsTest {
    private static final Grid NAMELESS = Edits.plusRow(Edits.shipped("markets"), "id==NJ, \"new\"");
    private static final Grid NEW_JERSEY = Edits.plusRow(Edits.shipped("markets"), "id=NJ", "name=New Jersey");
    private static final Authorship SIGNED = new Authorship("billing-desk", "");

    private Publisher publisher;
    private Drafts drafts;

    @BeforeEach
    void open(Ledger ledger) {
        publisher = new Publisher(ledger, LedgerFeeder.CLOCK);
        drafts = new Drafts(ledger, publisher, LedgerFeeder.CLOCK);
    }

    @OnBothDatabases
    void aDraftKeepsWhatWasTypedAndGoesOnceItIsPublished() {
        String id = begin(NAMELESS).stored().id();

        assertThat(drafts.get(id).edited()).containsExactly(NAMELESS);
        assertThatThrownBy(() -> drafts.publish(drafts.get(id), SIGNED)).isInstanceOf(InvalidTablesException.class);
        assertThat(drafts.all()).extracting(TableDraft::id).containsExactly(id);

        drafts.publish(drafts.save(drafts.get(id), List.of(NEW_JERSEY)), SIGNED);

        assertThat(publisher.inForce().tables().grid(TableCatalog.named("markets")))
                .isEqualTo(NEW_JERSEY);
        assertThat(drafts.all()).isEmpty();
    }

    @OnBothDatabases
    void anOlderPageCanNeitherSaveNorPublish() {
        OpenDraft shown = begin(NEW_JERSEY);
        drafts.save(shown, List.of(NAMELESS));

        assertThatThrownBy(() -> drafts.save(shown, List.of(NEW_JERSEY))).hasMessageContaining("Reload the page");
        assertThatThrownBy(() -> drafts.get(shown.stored().id(), shown.stored().revision()))
                .hasMessageContaining("Reload the page");
        assertThat(drafts.get(shown.stored().id()).edited()).containsExactly(NAMELESS);
    }

    private OpenDraft begin(Grid grid) {
        return drafts.save(drafts.blank(publisher.inForce(), "billing-desk"), List.of(grid));
    }
}
