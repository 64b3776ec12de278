package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.ledger.history.History.BATCH_SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.TransactionAssert;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Transactions and lines are worked on in batches, by several threads, and no seam between them may show. */
class LongFilesTest {
    private static final Customer KNOWN = Customer.in(Guide.PA);

    @ParameterizedTest
    @ValueSource(ints = {2 * BATCH_SIZE, 2 * BATCH_SIZE + 1, 3 * BATCH_SIZE - 1})
    void eachLineOfALongRemittanceGetsItsOwnVerdict(int lines) {
        List<Integer> unknown = List.of(1, BATCH_SIZE, BATCH_SIZE + 1, lines);
        Document remittance = Remittances.of(IntStream.rangeClosed(1, lines)
                .mapToObj(line -> Remittances.payment(unknown.contains(line) ? customer(line) : KNOWN, JANUARY, "0.01"))
                .toArray(Remittances.Line[]::new));
        try (Product product = Product.open().set("history=complete")) {
            product.given(Enrollments.enrolled(KNOWN));
            product.given(Usages.monthly(KNOWN, JANUARY), Invoices.original(KNOWN, JANUARY));

            TransactionAssert result = product.judge(remittance);

            assertThat(result.verdict()).isEqualTo(Verdict.PARTIAL);
            assertThat(result.faults())
                    .extracting(Finding::line, Finding::account, Finding::code)
                    .containsExactlyElementsOf(unknown.stream()
                            .map(line -> tuple(line, customer(line).account(), "A76"))
                            .toList());
        }
    }

    @Test
    void aTransactionIsHistoryForThoseAfterItInWhicheverBatchTheyAre() {
        int originals = 3 * BATCH_SIZE;
        List<Document> file = new ArrayList<>();
        for (int number = 0; number < originals; number++) {
            file.add(Usages.monthly(customer(number), JANUARY));
        }
        for (int number = originals - 1; number >= 0; number -= BATCH_SIZE / 2) {
            file.add(file.get(number));
        }
        file.add(1, file.get(0));
        try (Product product = Product.open()) {
            List<TransactionAssert> judged =
                    new ArrayList<>(product.receive(EdiFile.of(file)).transactions());

            assertThat(judged).hasSameSizeAs(file);
            judged.add(judged.remove(1));
            for (int number = 0; number < originals; number++) {
                assertThat(judged.get(number).isClean().result().account())
                        .isEqualTo(customer(number).account());
            }
            judged.subList(originals, judged.size()).forEach(copy -> copy.isRejected("duplicate", "ABN"));
        }
    }

    private static Customer customer(int number) {
        return KNOWN.numbered("77%08d".formatted(number));
    }
}
