package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.kit.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateZipAndOrderTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);
    private static final Document COPY = INVOICE.sentAt(INVOICE.sentAt().plusHours(1));

    @TempDir
    private Path folder;

    @Test
    void theLaterCopyIsTheDuplicateOnlyInTheOrderSentAndResultsPrintAsGiven() {
        Path copy = EdiFile.of(COPY).writeTo(folder.resolve("a.x12"));
        Path original = EdiFile.of(INVOICE).writeTo(folder.resolve("b.x12"));

        assertThat(verdicts(billwright("evaluate", copy, original, "--format", "json")))
                .containsExactly("a.x12 accepted", "b.x12 rejected");
        assertThat(verdicts(billwright("evaluate", copy, original, "--order", "sent", "--format", "json")))
                .containsExactly("a.x12 rejected", "b.x12 accepted");
    }

    @Test
    void aZipGoesBySentAndItsRepliesStayInTheirFolder() throws IOException {
        Zip zip = new Zip().with("../a/in.x12", COPY).with("/b/in.x12", INVOICE);
        zip.with("con.x12", Usages.monthly(CUSTOMER.numbered("7700000009"), JANUARY));

        Cli.Run run = new Cli()
                .reading(zip.bytes())
                .run("evaluate", "-", "--replies", folder.resolve("out"), "--format", "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(verdicts(run)).containsExactly("a/in.x12 rejected", "b/in.x12 accepted", "con.x12 accepted");
        assertThat(folder.toFile().list()).containsExactly("out");
        assertThat(folder.resolve("out").toFile().list())
                .contains("a_in.997.x12", "a_in.824.x12", "b_in.997.x12", "file-con.997.x12");
    }

    @Test
    void whatWindowsAddsToAFolderIsPassedOver() throws IOException {
        EdiFile.of(INVOICE).writeTo(folder.resolve("in.x12"));
        Files.writeString(folder.resolve("Thumbs.db"), "pictures");
        Files.writeString(folder.resolve("desktop.ini"), "[.ShellClassInfo]");

        assertThat(verdicts(billwright("evaluate", folder, "--format", "json"))).containsExactly("in.x12 accepted");
    }

    @Test
    void aZipThatCannotBeTakenStopsNoOtherFile() throws IOException {
        Path large =
                new Zip().with("a.x12", INVOICE).with("b.x12", new byte[5000]).writeTo(folder.resolve("large.zip"));
        Path empty = new Zip().writeTo(folder.resolve("empty.zip"));
        Path workbook = new Zip().with("[Content_Types].xml", "<Types/>").writeTo(folder.resolve("book.xlsx"));
        Path good = new Zip().with("march/in.x12", INVOICE).writeTo(folder.resolve("good.zip"));

        Cli.Run run = billwright("evaluate", large, empty, workbook, good, "--max-upload", "4KB");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("large.zip cannot be unzipped", "--max-upload", "no files in it");
        assertThat(run.out()).contains("not X12", "march/in.x12 in " + good + ": 1 transaction, 1 accepted");
    }

    @ParameterizedTest
    @CsvSource({"reject, 0, 0, 0, 1", "unchecked, 0, 0, 1, 1", "warn, 0, 1, 1, 1"})
    void eachLevelOfFailOnIncludesThoseBefore(String level, int clean, int warned, int unchecked, int rejected) {
        Customer elsewhere = CUSTOMER.at(new Party("HILLTOP GAS", "990000777"));

        assertThat(status(INVOICE, "--fail-on", level)).isEqualTo(clean);
        assertThat(status(INVOICE, "--fail-on", level, "--as", "990000999")).isEqualTo(warned);
        assertThat(status(INVOICE.with("SAC", 8, "0.5"), "--fail-on", level)).isEqualTo(warned);
        assertThat(status(Invoices.original(elsewhere, JANUARY), "--fail-on", level))
                .isEqualTo(unchecked);
        assertThat(status(INVOICE.with("TDS", 1, "1"), "--fail-on", level)).isEqualTo(rejected);
    }

    private int status(Document document, String... options) {
        Path file = EdiFile.of(document).writeTo(folder.resolve("in.x12"));
        return billwright(Stream.concat(Stream.of("evaluate", file), Stream.of(options))
                        .toArray())
                .status();
    }

    private static List<String> verdicts(Cli.Run run) {
        return run.json()
                .valueStream()
                .map(file -> file.get("file").asText() + " "
                        + file.at("/transactions/0/verdict").asText())
                .toList();
    }
}
