package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.centOff;
import static org.billwright.cli.SampleInvoices.invoice;

import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
    @Test
    void aRejectShowsItsAccountSegmentValuesCodeAndRow() {
        assertThat(report(List.of(centOff(7))).out())
                .startsWith("standard input: 1 transaction, 1 rejected")
                .contains("REJECT SUM  810 invoice " + centOff(7).id() + ", account 0000000007")
                .contains("104.01", "104.00", "Sent:   TDS*10401", "TDS01 (Total invoice amount)", "--replies DIR")
                .containsPattern("invoice-total, decided by acceptance.csv:\\d+");
    }

    @Test
    void theLastInvoicesRejectIsNotDrownedByWhatCameBefore() {
        List<Document> invoices = new ArrayList<>();
        for (int account = 1; account <= 200; account++) {
            invoices.add(invoice(account).with("SAC", 10, "7"));
        }
        invoices.add(centOff(201));

        String out = report(invoices).out();

        assertThat(out.lines().filter(line -> line.matches(" {2}[A-Z]{4}.*")).findFirst())
                .get()
                .asString()
                .startsWith("  REJECT SUM");
        assertThat(out).contains("WARN  charge-arithmetic, 190 more", "NOT CHECKED  account-unknown, 201 times");
        assertThat(out.lines()).hasSizeLessThan(120);
    }

    @Test
    void severalFilesEndWithTheTotalAndThoseThatNeedAttention() {
        String out = Cli.billwright("evaluate", "samples/ny-faulty").out();

        assertThat(out.substring(out.indexOf("10 files: ")))
                .contains("04-invoices.x12", "09-remittance.x12")
                .doesNotContain("03-usage.x12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv"})
    void textFromAFileCannotMoveTheCursor(String format) {
        Document invoice = centOff(1).withId("A\u001b[2J\u009b1A\u202eZ");

        String out = new Cli()
                .reading(EdiFile.of(invoice).bytes())
                .run("evaluate", "-", "--format", format)
                .out();

        assertThat(out).doesNotContain("\u001b", "\u009b", "\u202e").containsIgnoringCase("A␛[2J\\u009b1A\\u202eZ");
    }

    private static Cli.Run report(List<Document> documents) {
        return new Cli().reading(EdiFile.of(documents).bytes()).run("evaluate", "-");
    }
}
