package org.billwright.facts.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Duns;
import org.billwright.facts.IntervalSeries;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Reading;
import org.billwright.facts.Usage;
import org.billwright.facts.UsageLevel;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.read.X12Reader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An 867 laid out like the example in Pennsylvania's interval guide: no envelope, no terminators, few intervals. */
class IntervalUsageShapeTest {
    private static final String TEXT = """
            ST*867*0001
            BPT*00*USE07-260401*20260401*C1
            DTM*649*20260403*1500
            N1*8S*EXAMPLE PA UTILITY*1*990000033
            N1*SJ*LANTERN ENERGY*9*990000101RET1
            N1*8R*SLATE HILL DAIRY – BARN 2
            REF*11*7730412
            REF*12*004400440044004
            REF*BLT*LDC
            REF*PC*DUAL
            PTD*BB
            DTM*150*20260201
            DTM*151*20260228
            QTY*D1*86420*KH
            QTY*D1*310*K1
            QTY*QD*47*K1
            PTD*BO
            DTM*150*20260201
            DTM*151*20260228
            REF*MG*5150993T
            REF*JH*A
            REF*IX*5.0
            QTY*QD*86420*KH
            MEA**MU*4
            MEA**ZA*0.97
            MEA**CO*1.01
            PTD*PM
            DTM*150*20260201
            DTM*151*20260228
            REF*MG*5150993T
            REF*MT*KH030
            QTY*QD*61*KH
            DTM*582*20260201*0030*ES
            QTY*QD*58*KH
            DTM*582*20260201*0100*ES
            QTY*QD*73*KH
            DTM*582*20260228*2330*ES
            QTY*QD*69*KH
            DTM*582*20260228*2359*ES
            SE*40*0001
            """;

    private static Usage usage;

    @BeforeAll
    static void read(@TempDir Path folder) throws IOException {
        PartyDirectory directory = new PartyDirectory() {
            @Override
            public boolean isUtility(String duns) {
                return duns.equals("990000033");
            }

            @Override
            public String supplierKey(String duns) {
                return Duns.bare(duns);
            }
        };
        try (X12Reader reader = X12Reader.open(Files.writeString(folder.resolve("usage.txt"), TEXT))) {
            while (reader.hasNext()) {
                if (reader.next() instanceof TransactionSet set) {
                    usage = (Usage) TransactionReader.read(set, directory).orElseThrow();
                }
            }
        }
    }

    @Test
    void theHeadingGivesTheAccountAndItsTerms() {
        assertThat(usage.item().kind()).isEqualTo(Kind.INTERVAL_USAGE);
        assertThat(usage.item().reference()).isEqualTo("USE07-260401");
        assertThat(usage.item().account()).isEqualTo("004400440044004");
        assertThat(usage.item().supplier()).isEqualTo("990000101");
        assertThat(usage.item().billOption()).isEqualTo(BillOption.BILL_READY);
        assertThat(usage.item().dueBy()).isEqualTo(Instant.parse("2026-04-03T19:00:00Z"));
    }

    @Test
    void theLoopsGiveThePeriodTheMeterAndTheCommodity() {
        assertThat(usage.item().period()).isEqualTo(new Period(LocalDate.of(2026, 2, 1), LocalDate.of(2026, 2, 28)));
        assertThat(usage.item().meters()).containsExactly("5150993T");
        assertThat(usage.item().commodity()).isEqualTo(Commodity.ELECTRIC);
    }

    @Test
    void theMultiplierAndTheFactorsAreNoQuantities() {
        assertThat(usage.readings())
                .extracting(Reading::level, reading -> reading.quantity().intValueExact(), Reading::uom)
                .containsExactly(
                        tuple(UsageLevel.BILLED, 86420, "KH"),
                        tuple(UsageLevel.BILLED, 310, "K1"),
                        tuple(UsageLevel.BILLED, 47, "K1"),
                        tuple(UsageLevel.METER, 86420, "KH"));
    }

    @Test
    void theLastIntervalEndsAtMidnight() {
        IntervalSeries series = usage.intervals().get(0);

        assertThat(series.minutes()).isEqualTo(30);
        assertThat(series.readings())
                .extracting(
                        interval -> interval.end().toString(),
                        interval -> interval.quantity().intValueExact())
                .containsExactly(
                        tuple("2026-02-01T05:30:00Z", 61),
                        tuple("2026-02-01T06:00:00Z", 58),
                        tuple("2026-03-01T04:30:00Z", 73),
                        tuple("2026-03-01T05:00:00Z", 69));
        assertThat(series.missing()).isEqualTo(28 * 48 - 4);
    }
}
