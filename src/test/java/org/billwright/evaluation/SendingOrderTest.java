package org.billwright.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.SendingOrder;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SendingOrderTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document USAGE = Usages.monthly(CUSTOMER, JANUARY);
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);
    private static final Document REMITTANCE = Remittances.paying(CUSTOMER, JANUARY);

    @TempDir
    private Path folder;

    @AutoClose
    private final Product product = Product.open();

    @Test
    void aStampIsReadInItsSendersZone() throws IOException {
        product.addRow("suppliers", "duns=" + CUSTOMER.supplier().duns(), "stamp_zone=UTC");

        assertOrder(file(INVOICE, 5).sentAt("2026-02-03T13:59"), file(USAGE, 1));
    }

    @Test
    void timeComesFirst() throws IOException {
        assertOrder(
                file(REMITTANCE, 9).sentAt("2026-02-03T08:59"),
                file(INVOICE, 5),
                file(USAGE, 1).sentAt("2026-02-03T09:01"));
    }

    @Test
    void thenASendersControlNumbers() throws IOException {
        assertOrder(file(REMITTANCE, 9), file(USAGE, 10));
    }

    @Test
    void thenTheSetsOfDifferentSenders() throws IOException {
        assertOrder(
                file(Enrollments.request(CUSTOMER), 700),
                file(Enrollments.accept(CUSTOMER), 1),
                file(USAGE, 2),
                file(INVOICE, 701),
                file(REMITTANCE, 3));
    }

    @Test
    void anAnswerComesAfterWhatItAnswersAndBeforeTheCorrection() throws IOException {
        EdiFile invoice = file(INVOICE, 7);

        assertOrder(
                invoice,
                invoice.acknowledgment().sentAt("2026-02-03T09:00").control(7),
                file(Advices.reject(CUSTOMER, INVOICE, "A13"), 8),
                file(INVOICE.with("TDS", 1, "1"), 8));
    }

    @Test
    void anAnswerToAnOlderFileHoldsNothingUp() throws IOException {
        EdiFile older =
                file(INVOICE, 3).acknowledgment().sentAt("2026-02-03T09:00").control(1);

        assertOrder(older, file(USAGE, 2), file(INVOICE, 7));
    }

    @Test
    void whatTellsNoTimeComesLastAsGiven() throws IOException {
        List<IncomingFile> files = List.of(
                new IncomingFile.OnDisk("notes", "notes", Files.writeString(folder.resolve("notes"), "Call Dana")),
                new IncomingFile.Unreadable("locked", "locked", "It is locked."),
                new IncomingFile.OnDisk("gone", "gone", folder.resolve("gone")),
                new IncomingFile.OnDisk("usage", "usage", file(USAGE, 1).writeTo(folder.resolve("usage"))));

        assertThat(SendingOrder.of(files, product.ruleSet(), EvaluationOptions.DEFAULTS))
                .containsExactly(3, 0, 1, 2);
    }

    private static EdiFile file(Document document, int control) {
        return EdiFile.of(document).sentAt("2026-02-03T09:00").control(control);
    }

    /** However they are given. */
    private void assertOrder(EdiFile... sent) throws IOException {
        List<IncomingFile> expected = new ArrayList<>();
        for (EdiFile file : sent) {
            String name = expected.size() + "." + file.documents().get(0).set();
            expected.add(new IncomingFile.OnDisk(name, name, Files.write(folder.resolve(name), file.bytes())));
        }
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            List<IncomingFile> given = new ArrayList<>(expected);
            Collections.shuffle(given, random);
            assertThat(SendingOrder.of(given, product.ruleSet(), EvaluationOptions.DEFAULTS).stream()
                            .map(given::get))
                    .containsExactlyElementsOf(expected);
        }
    }
}
