package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.TransactionAssert;
import org.junit.jupiter.api.Test;

/** Dry runs, and different partners' files in PostgreSQL, are judged at the same moment by the same loaded rules. */
class SimultaneousFilesTest {
    private static final int FILES = 6;
    private static final int INVOICES = 1000;

    @Test
    void noFileSeesAnothersFacts() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(FILES);
        try {
            List<Future<List<TransactionAssert>>> results = clients.invokeAll(IntStream.range(0, FILES)
                    .mapToObj(SimultaneousFilesTest::judging)
                    .toList());

            for (int file = 0; file < FILES; file++) {
                List<TransactionAssert> judged = results.get(file).get();
                assertThat(judged).hasSize(INVOICES);
                for (TransactionAssert each : judged) {
                    assertThat(each.isRejected("invoice-total", "SUM").fault().message())
                            .startsWith("The total is " + (file + 1) + ".00,");
                }
            }
        } finally {
            clients.shutdown();
        }
    }

    /** Every invoice of a file has the same wrong total, which no other file has. */
    private static Callable<List<TransactionAssert>> judging(int file) {
        List<Document> invoices = IntStream.range(0, INVOICES)
                .mapToObj(number -> Customer.in(Guide.NY).numbered("%d%09d".formatted(file, number)))
                .map(customer -> Invoices.original(customer, JANUARY).with("TDS", 1, (file + 1) + "00"))
                .toList();
        return () -> {
            try (Product product = Product.open()) {
                return product.receive(EdiFile.of(invoices)).transactions();
            }
        };
    }
}
