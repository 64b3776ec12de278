package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.kit.FileReport;
import org.billwright.kit.Product;
import org.billwright.kit.TransactionAssert;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps samples/README.md true. */
class SamplesTest {
    private static final Path SAMPLES = Path.of("samples");

    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @ValueSource(strings = {"ny-clean", "pa-clean"})
    void aCleanFolderIsAcceptedWithItsWholeHistory(String folder) throws IOException {
        product.set("history=complete");

        int transactions = files(folder).stream()
                .mapToInt(file -> product.receive(file).isClean().transactions().size())
                .sum();

        assertThat(section(folder)).contains("All " + transactions + " transactions are accepted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ny-clean", "ny-faulty", "pa-clean", "pa-faulty"})
    void aFolderHasExactlyTheFaultsThatThePageLists(String folder) throws IOException {
        List<String> found = new ArrayList<>();
        for (Path file : files(folder)) {
            for (TransactionAssert result : product.receive(file).transactions()) {
                result.faults()
                        .forEach(fault -> found.add(
                                file.getFileName() + " " + result.result().reference() + " "
                                        + (fault.check().equals("syntax")
                                                ? "reject syntax"
                                                : TransactionAssert.summary(fault))));
            }
        }

        assertThat(found)
                .isEqualTo(section(folder)
                        .lines()
                        .filter(line -> line.contains(".x12 |"))
                        .map(row -> row.substring(1, row.lastIndexOf('|', row.length() - 2))
                                .replaceAll("[ |]+", " ")
                                .strip())
                        .toList());
    }

    @Test
    void theUnknownAccountIsRejectedOnlyWhenHistoryIsComplete() throws IOException {
        product.set("history=complete");

        List<FileReport> reports =
                files("ny-faulty").stream().map(product::receive).toList();

        reports.get(9).only().hasRejectedLine("account-unknown", "A76", "0041399999");
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES.resolve(folder))) {
            return files.sorted().toList();
        }
    }

    private static String section(String folder) throws IOException {
        return Stream.of(Files.readString(SAMPLES.resolve("README.md")).split("\n## "))
                .filter(section -> section.startsWith(folder))
                .findFirst()
                .orElseThrow();
    }
}
