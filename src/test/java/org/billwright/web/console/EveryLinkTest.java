package org.billwright.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the console's links over HTTP, as far as they lead among its results, history, exceptions and accounts. */
class EveryLinkTest {

    private static final Pattern LINK = Pattern.compile("(?:href|hx-get)=\"(/[^\"#]*)");
    private static final Pattern FOLLOWED =
            Pattern.compile("/(results|history|overview|exceptions|accounts|roster|rules|setup|company|utilities).*");

    /** It has no delimiter of the file, so it can stand in any element. */
    private static final String MARKUP = "\"'<b id=injected ";

    @OnBothDatabases
    void everyLinkLeadsToAPageOnWhichTextStaysText(Ledger ledger) throws IOException {
        try (TestServer server = TestServer.on(ledger)) {
            server.recordSample("pa-faulty");
            Customer hostile =
                    Customer.newYork().numbered("1/../" + MARKUP.strip()).named(MARKUP + "X");
            Document invoice = Invoices.original(hostile, Cycle.JANUARY).withId(MARKUP + "1");
            Document faulty = Invoices.original(hostile.numbered(MARKUP + "2"), Cycle.JANUARY)
                    .withId(MARKUP + "2")
                    .with("TDS", 1, "1");
            String id =
                    server.record(MARKUP + ".x12", EdiFile.of(invoice, faulty).bytes());
            String reject =
                    "/api/v1/evaluations/" + id + "/transactions/1/reject?reason=" + URLEncoder.encode(MARKUP, UTF_8);
            assertThat(server.post(reject, new byte[0]).status()).isEqualTo(201);
            server.record("junk.x12", MARKUP.getBytes(UTF_8));

            Map<String, String> pages = crawl(server);

            pages.forEach((path, html) -> {
                assertThat(html).as(path).doesNotContain("<b id=injected", ">null<");
                // A rule's source is shown as it is written.
                assertThat(html.replaceAll("[=!]= null ", "")).as(path).doesNotContain(" null ");
            });
            for (String start : List.of(
                    "/results/" + id + "/transactions/1",
                    "/history/decisions",
                    "/accounts/example-ny?",
                    "/exceptions")) {
                assertThat(pages).as(start).anySatisfy((path, html) -> {
                    assertThat(path).startsWith(start);
                    assertThat(html).contains("&lt;b id=injected");
                });
            }
        }
    }

    @Test
    void anEmptyLedgerHasAPageBehindEveryLink(@TempDir Path data) {
        try (TestServer server = TestServer.in(data)) {
            Map<String, String> pages = crawl(server);

            for (String path : List.of(
                    "/overview",
                    "/history",
                    "/history/files",
                    "/history/decisions",
                    "/exceptions?page=1",
                    "/accounts")) {
                assertThat(pages.get(path)).as(path).contains("class=\"empty\"");
            }
        }
    }

    /** Gives the pages by their addresses. Downloads and the other features' pages are asked for, and not read. */
    private static Map<String, String> crawl(TestServer server) {
        Map<String, String> pages = new HashMap<>();
        Set<String> seen = new HashSet<>(Set.of("/"));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            TestServer.Answer answer = server.get(path);
            String text = new String(answer.bytes(), UTF_8);
            assertThat(answer.status()).as(path + " " + text).isEqualTo(200);
            if (answer.headers().firstValue("Content-Type").orElseThrow().startsWith("text/html")) {
                assertThat(answer.headers()
                                .firstValue("Content-Security-Policy")
                                .orElseThrow())
                        .startsWith("default-src 'none'")
                        .doesNotContain("unsafe");
                if (path.equals("/") || FOLLOWED.matcher(path).matches()) {
                    pages.put(path, text);
                    LINK.matcher(text)
                            .results()
                            .map(link -> link.group(1).replace("&amp;", "&"))
                            .filter(seen::add)
                            .forEach(waiting::add);
                }
            }
        }
        return pages;
    }
}
