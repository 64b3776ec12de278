package org.billwright.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.tables.Edits.changed;
import static org.billwright.tables.Edits.plusRow;
import static org.billwright.tables.Edits.shipped;
import static org.billwright.tables.Edits.without;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.publishing.RowChange.CellChange;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.Market;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.read.TableSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublisherTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T15:30:00Z"), ZoneOffset.UTC);
    private static final Authorship SIGNED = new Authorship("analyst", "Longer window");
    private static final Grid LONGER_WINDOW = changed(shipped("utilities"), "id=example-pa", "bill_window_days=5");
    private static final Grid THIRD_MARKET = plusRow(shipped("markets"), "id=NJ", "name=New Jersey");

    @TempDir
    Path folder;

    private Ledger ledger;
    private Publisher publisher;

    @BeforeEach
    void open() {
        ledger = Ledger.open(folder.resolve("data"));
        publisher = new Publisher(ledger, CLOCK);
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    @Test
    void aPublishedVersionIsInForceForEverybodyWhoSharesTheLedger() {
        Publisher server = new Publisher(ledger, CLOCK);
        Tables before = server.inForce().tables();

        Publication published = publish(LONGER_WINDOW);

        assertThat(window(server)).isEqualTo(5);
        assertThat(before.utilities().byId("example-pa").billWindowDays()).isEqualTo(3);
        assertThat(server.history())
                .containsExactly(
                        new TableVersion(
                                1,
                                "analyst",
                                CLOCK.instant(),
                                "Longer window",
                                server.inForce().tables().fingerprint(),
                                null),
                        TableVersion.shipped(Tables.shipped().fingerprint()));
        assertThat(server.publication(server.version("v1")).difference()).isEqualTo(published.difference());
        assertThat(published.difference().rows())
                .flatExtracting(RowChange::cells)
                .containsExactly(new CellChange("bill_window_days", "3", "5"));
    }

    @Test
    void restoringAddsAVersionAndErasesNone() {
        publish(LONGER_WINDOW);

        TableVersion restored = publisher
                .restore("0", new Authorship("analyst", ""))
                .orElseThrow()
                .version();

        assertThat(restored)
                .isEqualTo(new TableVersion(
                        2,
                        "analyst",
                        CLOCK.instant(),
                        "Restore version 0",
                        Tables.shipped().fingerprint(),
                        0));
        assertThat(window(publisher)).isEqualTo(3);
        assertThat(publisher.restore("0", SIGNED)).isEmpty();
        assertThat(publisher.restore("1", SIGNED)).isPresent();
        assertThat(window(publisher)).isEqualTo(5);
        assertThatThrownBy(() -> publisher.restore("9", SIGNED)).hasMessageContaining("The versions are 0 to 3");
    }

    @Test
    void neitherABadDraftNorAnUnchangedOneBecomesAVersion() {
        assertThatThrownBy(() -> publish(changed(shipped("utilities"), "id=peco", "market=NJ")))
                .isInstanceOf(InvalidTablesException.class);
        assertThat(publisher.publish(publisher.draft(List.of(shipped("markets")), null), SIGNED))
                .isEmpty();
        assertThat(publisher.inForce().version()).isZero();
    }

    @Test
    void aStaleDraftIsRefusedWithTheDifferenceAndCanBeCarriedOver() {
        Draft stale = publisher.draft(List.of(THIRD_MARKET), 0);
        publish(LONGER_WINDOW);

        assertThatThrownBy(() -> publisher.publish(stale, SIGNED))
                .isInstanceOf(StaleDraftException.class)
                .hasMessageContainingAll(
                        "based on version 0", "2026-03-02 10:30 EST, by analyst", "bill_window_days: 3 -> 5");

        DraftMerge merge = publisher.merge(stale);
        publisher.publish(publisher.draft(merge.grids(), merge.basedOn()), SIGNED);
        assertThat(window(publisher)).isEqualTo(5);
        assertThat(publisher.inForce().tables().rows(Market.TABLE)).hasSize(3);
    }

    @Test
    void ofDraftsPublishedAtOnceExactlyOneWins() {
        List<Draft> drafts = IntStream.range(10, 16)
                .mapToObj(days -> publisher.draft(
                        List.of(changed(LONGER_WINDOW, "id=example-pa", "bill_window_days=" + days)), 0))
                .toList();

        List<Draft> winners = drafts.parallelStream().filter(this::wins).toList();

        assertThat(winners).hasSize(1);
        assertThat(publisher.inForce().tables().csv())
                .isEqualTo(winners.get(0).tables().csv());
    }

    @Test
    void aDraftOfOneTableLeavesTheOtherPublishedOnesAlone() throws IOException {
        publish(LONGER_WINDOW);
        Path file = Files.writeString(folder.resolve("markets.csv"), THIRD_MARKET.csv());

        try (TableSource source = TableSource.open(file)) {
            publisher.publish(publisher.draft(source, null), SIGNED);
        }

        assertThat(publisher.inForce().version()).isEqualTo(2);
        assertThat(window(publisher)).isEqualTo(5);
    }

    @Test
    void aDraftFromAnotherLedgerIsRefused() {
        assertThatThrownBy(() -> publisher.draft(List.of(THIRD_MARKET), 4)).hasMessageContaining("--based-on 0");
    }

    @Test
    void anUpgradeKeepsWhatWasPublishedAndOffersTheNewlyShippedRows() {
        publish(without(LONGER_WINDOW, "id=rge"));
        Grid newer = plusRow(changed(shipped("utilities"), "id=example-pa", "bill_window_days=4"), "id=newly-shipped");
        publisher = new Publisher(ledger, CLOCK, Tables.shipped().with(List.of(newer)));
        assertThat(publisher.inForce().tables().utilities().find("newly-shipped"))
                .isEmpty();

        publish(THIRD_MARKET);
        DraftMerge offered = publisher.mergeShipped();
        assertThat(offered.taken()).extracting(RowChange::subject).containsExactly("id newly-shipped");
        assertThat(offered.declined()).extracting(RowChange::subject).containsExactly("id example-pa");

        publisher.publish(publisher.draft(offered.grids(), offered.basedOn()), SIGNED);
        assertThat(window(publisher)).isEqualTo(5);
        assertThat(publisher.inForce().tables().utilities().all())
                .extracting(UtilityProfile::id)
                .contains("newly-shipped")
                .doesNotContain("rge");

        publish(without(publisher.inForce().tables().grid(UtilityProfile.TABLE), "id=newly-shipped"));
        assertThat(publisher.mergeShipped().taken()).isEmpty();

        publisher.restore("shipped", SIGNED);
        assertThat(window(publisher)).isEqualTo(4);
        publisher.restore("0", SIGNED);
        assertThat(window(publisher)).isEqualTo(3);
    }

    private boolean wins(Draft draft) {
        try {
            return publisher.publish(draft, SIGNED).isPresent();
        } catch (StaleDraftException e) {
            return false;
        }
    }

    private Publication publish(Grid grid) {
        return publisher.publish(publisher.draft(List.of(grid), null), SIGNED).orElseThrow();
    }

    private static Integer window(Publisher publisher) {
        return publisher.inForce().tables().utilities().byId("example-pa").billWindowDays();
    }
}
