package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Finding;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whichever segment or element a partner leaves out, every rule still runs and every reply is sound. */
class IncompleteTransactionsTest {
    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @EnumSource
    void eachGetsAVerdictAndSoundReplies(Guide guide) {
        Customer customer = Customer.in(guide);
        Document usage = Usages.monthly(customer, JANUARY);
        Document invoice = Invoices.original(customer, JANUARY);
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(usage, invoice);

        for (Document sound : List.of(
                Advices.reject(customer, invoice, "ABN"),
                Remittances.paying(customer, JANUARY),
                Advisements.cancel(Advisements.payments(JANUARY, "50.00", customer)),
                Assignments.agedInvoice(customer, JANUARY),
                Invoices.budget(customer, JANUARY, "90.00"),
                Invoices.cancel(invoice),
                Usages.cancel(usage),
                Usages.netMetered(customer, FEBRUARY),
                Enrollments.request(customer.rateReady(), FEBRUARY.start()),
                Enrollments.accept(customer, FEBRUARY.start()),
                Enrollments.changeBillOption(customer, FEBRUARY.start()),
                Enrollments.dropByUtility(customer, FEBRUARY.end()))) {
            List<Document> incomplete = eachWithOneGap(sound);

            FileReport report = product.receive(EdiFile.of(incomplete));

            assertThat(report.transactions()).hasSameSizeAs(incomplete);
            assertThat(report.transactions().stream()
                            .flatMap(result -> result.findings().stream())
                            .map(Finding::message))
                    .noneMatch(message ->
                            message.contains("null") || message.contains("%s") || message.contains("(not stated)"));
            report.replies().keySet().forEach(set -> ReceivedReply.read(product, report, set));
        }
    }

    /** Each has an id of its own, so that none is merely a duplicate. */
    private static List<Document> eachWithOneGap(Document sound) {
        List<Document> incomplete = new ArrayList<>();
        for (int index = 0; index < sound.body().size(); index++) {
            String[] elements = sound.body().get(index).split("\\*", -1);
            for (int element = 0; element < elements.length; element++) {
                if (!elements[element].isEmpty()) {
                    incomplete.add(
                            without(sound.withId(incomplete.size() + sound.id().substring(0, 9)), index, element));
                }
            }
        }
        return incomplete;
    }

    /** Element 0 is the whole segment. */
    private static Document without(Document document, int index, int element) {
        List<String> body = new ArrayList<>(document.body());
        String[] elements = body.remove(index).split("\\*", -1);
        if (element > 0) {
            elements[element] = "";
            body.add(index, String.join("*", elements));
        }
        return new Document(document.set(), document.from(), document.to(), document.sentAt(), body);
    }
}
