package org.billwright.web.console.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.ledger.admin.TableVersions;
import org.billwright.tables.Edits;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.acceptance.StaffRule;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages, and the ways into a draft, that the journeys do not take. */
class TablesPagesTest {
    @TempDir
    Path folder;

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start() {
        server = TestServer.in(folder.resolve("data"));
    }

    @Test
    void everyTableIsListedAndOpens() {
        String overview = page("/tables");

        assertThat(TableCatalog.ALL).allSatisfy(table -> {
            assertThat(overview).contains("href=\"/tables/" + table.name() + "\"");
            assertThat(server.get("/tables/" + table.name()).status()).isEqualTo(200);
        });
    }

    @Test
    void afterAnUpgradeTheNewRowsAreOfferedBesideTheUsersOwn() throws IOException {
        Tables earlierRelease =
                Tables.shipped().with(List.of(Edits.without(Edits.shipped("staff-rules"), "check=large-invoice")));
        Tables published =
                earlierRelease.with(List.of(Edits.plusRow(Edits.shipped("markets"), "id=NJ", "name=New Jersey")));
        new TableVersions(server.services().ledger())
                .append(
                        new TableVersion(
                                1, "billing-desk", TestServer.CLOCK.instant(), "", published.fingerprint(), null),
                        published,
                        earlierRelease);
        assertThat(page("/tables")).contains("This release ships 1 new or changed row");

        String draft =
                post("/tables/shipped", "").headers().firstValue("Location").orElseThrow();

        Tables drafted = Tables.read(Files.write(
                folder.resolve("draft.xlsx"), server.get(draft + "/workbook").bytes()));
        assertThat(drafted.rows(StaffRule.TABLE)).extracting(StaffRule::check).contains("large-invoice");
        assertThat(drafted.grid(TableCatalog.named("markets")).csv()).contains("New Jersey");
        post(draft + "/publish", "revision=1");
        assertThat(page("/tables")).contains("Version 2 in force").doesNotContain("This release ships");
    }

    @Test
    void aRestoreCanBePreviewedAndItsProgressComesBeforeItsResult() {
        server.post(
                "/api/v1/tables/publish",
                Edits.changed(Edits.shipped("acceptance"), "check=invoice-total", "outcome=off")
                        .csv()
                        .getBytes(UTF_8));
        server.post(
                "/api/v1/evaluations",
                EdiFile.of(Invoices.original(Customer.newYork(), Cycle.JANUARY).with("TDS", "TDS*10500"))
                        .bytes());
        String draft = post("/tables/versions/0/draft", "")
                .headers()
                .firstValue("Location")
                .orElseThrow();

        assertThat(new String(
                        post(draft + "/impact", "revision=1&from=2026-02-01").bytes(), UTF_8))
                .containsSubsequence("<!--0.0 0-->", "<!--1.0 1-->", "no finding to reject SUM");
        assertThat(post(draft + "/impact", "revision=1&from=2026-02-01&to=2026-01-01")
                        .status())
                .isEqualTo(400);
    }

    private String page(String path) {
        return new String(server.get(path).bytes(), UTF_8);
    }

    private TestServer.Answer post(String path, String form) {
        String token = page("/tables").replaceFirst("(?s).*name=\"csrf-token\" content=\"([^\"]*)\".*", "$1");
        return server.send(server.request(path)
                .header("X-CSRF-Token", token)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
    }
}
