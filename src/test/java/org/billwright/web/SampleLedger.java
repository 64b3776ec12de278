package org.billwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.app.TokenService;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.kit.Zip;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerFeeder;
import org.billwright.ledger.admin.CompanySetup;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.ledger.admin.TableDrafts;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.ledger.admin.Tokens;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.tables.Grid;
import org.billwright.tables.Overrides;

/** A little of everything: it posts to every route that takes a POST, and leaves a row in every table. */
public final class SampleLedger {
    /** Wherever a partner or a user chooses the text, it is this, which would open an element. */
    static final String MARKUP = "'<injected";

    static final String MARKUP_IN_QUERY = URLEncoder.encode(MARKUP, StandardCharsets.UTF_8);

    /** Its January invoice is accepted, and stands. */
    public static final Customer PAID = Customer.newYork().numbered("7700000001");

    static final Customer DISPUTED = Customer.newYork().numbered("7700000002").named(MARKUP);
    static final Customer LATE = Customer.newYork().numbered("7700000003");
    static final String SCENARIO = "RRI001";

    private static final Instant NOW = Instant.parse("2026-03-02T15:00:00Z");

    private final ApiClient client;
    private int control = 700_000;

    private SampleLedger(ApiClient client) {
        this.client = client;
    }

    /** Returns the client that did it, whose token has every role. */
    public static ApiClient fill(TestServer server) {
        Ledger ledger = server.services().ledger();
        TokenService issuer =
                TestServer.services(ledger, Clock.fixed(NOW, ZoneOffset.UTC)).tokens();
        issuer.issue("former", List.of(TokenRole.READ), "operator");
        new Tokens(ledger).revoke("former", "operator", NOW);
        new Tokens(ledger).endSession("signed-out", NOW.plusSeconds(60), NOW);
        SampleLedger sample = new SampleLedger(new ApiClient(
                server, issuer.issue("billing-desk", List.of(TokenRole.SUBMIT, TokenRole.PUBLISH), "operator")));
        sample.importRoster();
        sample.bill();
        sample.leaveLooseEnds(ledger);
        sample.certify();
        sample.publish();
        new TableDrafts(ledger)
                .save(
                        new TableDraft("open-draft", 2, 1, "billing-desk", NOW),
                        List.of(new Grid("markets", List.of("id"), List.of(List.of(MARKUP)))));
        sample.setUp(ledger);
        return sample.client;
    }

    /** Last, so that the files before it are answered for both parties. */
    private void setUp(Ledger ledger) {
        client.putJson("/company", """
                {"duns": ["%s", "990000022"], "name": "%s", "role": "utility", "replyNumbers": "900000000-999999999"}""".formatted(PAID.utility().duns(), MARKUP));
        client.postJson("/utilities", "{\"duns\": \"990000011\", \"id\": \"example-ny\"}");
        new CompanySetup(ledger).mark(CompanySetup.SetupStep.UTILITIES, true, "billing-desk", NOW);
        Zip zip = new Zip().with("usage.x12", Usages.monthly(LATE, FEBRUARY)).with("empty.zip", new Zip().bytes());
        client.post("/evaluations?dryRun=true", zip.bytes(), "application/zip");
    }

    private void importRoster() {
        client.post("/utilities/example-ny/accounts?name=roster.csv", """
                account,commodity,supplier,bill_option,budget,residential,start,end
                7700000009,gas,%s,rate-ready,yes,no,2025-06-01,2026-05-31
                """.formatted(
                        PAID.supplier().duns()));
    }

    private void bill() {
        List<Customer> all = List.of(PAID, DISPUTED, LATE);
        send("", file(all.stream().flatMap(each -> Enrollments.enrolled(each).stream())));
        send("", file(all.stream().map(each -> Usages.monthly(each, JANUARY))));

        Document invoice = Invoices.original(PAID, JANUARY);
        EdiFile invoices = file(Stream.of(
                invoice, Invoices.original(DISPUTED, JANUARY).withId(MARKUP).with("TDS", 1, "1")));
        String billed = send("", invoices);
        send("", invoices);
        send("again=true", invoices);
        send("", invoices.acknowledgment().control(control + 5));
        correct(billed + "/transactions/2/accept");

        EdiFile late = file(Stream.of(Invoices.original(LATE, JANUARY).sentAt("2026-02-10T09:00")));
        send("dryRun=true", late);
        correct(send("set=late_invoice=hold", late) + "/transactions/1/release");
        correct(send("", file(Stream.of(Advices.reject(PAID, invoice, "A13")))) + "/void");

        Document remittance =
                Remittances.of(Remittances.settlement(PAID, JANUARY), Remittances.settlement(DISPUTED, JANUARY));
        client.post(
                send("", file(Stream.of(remittance))) + "/transactions/1/reject?line=2&reason=" + MARKUP_IN_QUERY, "");
        send("", file(Stream.of(Enrollments.renumber(LATE, "7700000004", LocalDate.of(2026, 2, 15)))));
        send("", file(Stream.of(Usages.monthly(PAID, FEBRUARY))).asTest());
        client.post("/evaluations?name=notes.txt", "Not X12: PEÑA");
    }

    private void leaveLooseEnds(Ledger ledger) {
        Document usage = Usages.monthly(DISPUTED, FEBRUARY);
        EdiFile twice = file(Stream.of(usage, usage));
        EvaluationOptions asSupplier =
                new EvaluationOptions(null, List.of(PAID.supplier().duns()), null, Overrides.NONE, false, "operator");
        LedgerFeeder.submit(ledger, twice.text(), asSupplier, EvaluationListener.NONE);
        client.post(
                "/evaluations",
                twice.acknowledgment()
                        .control(control + 5)
                        .text()
                        .replaceFirst("AK5\\*A", "AK5*R*5")
                        .replace("AK9*A*2*2*2", "AK9*P*2*2*1"));
        send("", file(Stream.of(Remittances.paying(PAID, FEBRUARY).with("BPR", 2, "1"))));
        EdiFile march = file(Stream.of(Usages.monthly(PAID, Cycle.MARCH), Usages.monthly(DISPUTED, Cycle.MARCH)));
        send("", march);
        send("", file(Stream.of(march.answer("AK9*P*2*2*1"))));
        EdiFile april = file(Stream.of(Usages.monthly(PAID, Cycle.month(4))));
        client.post(
                "/evaluations",
                april.rejectingTa1("022").replaceAll("(\\*U\\*00401\\*|IEA\\*0\\*)\\d{9}", "$1000799999"));
        send("", april);
        send("", file(Stream.of(Enrollments.dropByUtility(DISPUTED, FEBRUARY.end()))));
        client.post("/books/rebuild", "");
    }

    private void certify() {
        client.postJson("/scenarios", "{\"test_plan\": \"pa\"}");
        client.postJson("/utilities/example-ny/scenarios", "{\"budget_plan\": \"no\"}");
        client.postJson("/certifications", """
                {"utility": "example-ny", "supplier": "%s", "billOption": ["rate-ready"]}""".formatted(PAID.supplier().duns()));
        byte[] zip = client.get("/utilities/example-ny/rehearsal?scenario=" + SCENARIO + "&supplier="
                        + PAID.supplier().duns())
                .bytes();
        client.post("/certifications/1/files?name=week-1.zip", zip, "application/zip");
        client.postJson(
                "/certifications/1/terms",
                "{\"supplierName\": \"Peña " + MARKUP + "\", \"commodity\": [\"electric\"]}");
        client.postJson("/certifications/1/assignments", "{\"scenario\": \"RRI002\", \"account\": \"7700000002\"}");
        client.postJson(
                "/certifications/1/records",
                "{\"scenario\": \"RA003\", \"date\": \"2026-02-27\", \"note\": \"" + MARKUP + "\"}");
        client.postJson("/certifications/1/waivers", "{\"scenario\": \"RRI002\", \"reason\": \"Agreed\"}");
        int last = client.get("/certifications/1/journal").json().get("total").asInt();
        client.postJson("/certifications/1/withdrawals", "{\"entry\": " + last + ", \"reason\": \"Mistaken\"}");
        client.postJson("/certifications", """
                {"utility": "example-ny", "supplier": "%s", "simulatedDates": true}""".formatted(PAID.supplier().duns()));
        client.post("/certifications/2/files?name=week-1.zip", zip, "application/zip");
        client.postJson("/certifications/2/failures", "{\"scenario\": \"RRI002\", \"reason\": \"No bill\"}");
        client.postJson("/certifications/2/closure", "{}");
    }

    private void publish() {
        String draft = client.get("/tables/utilities").text().replaceFirst("\"resubmit\"", "\"hold\"");
        for (String step : List.of("check", "impact", "merge?format=json", "publish?comment=" + MARKUP_IN_QUERY)) {
            client.postJson("/tables/" + step, draft);
        }
        assertThat(client.post("/rule-sets/shipped/restore", "").get("version").asInt())
                .isEqualTo(2);
    }

    private EdiFile file(Stream<Document> documents) {
        control += 10;
        return EdiFile.of(documents.toList()).control(control);
    }

    /** Returns the evaluation's route. */
    private String send(String query, EdiFile file) {
        JsonNode result =
                client.post("/evaluations?name=" + file.control() + MARKUP_IN_QUERY + ".x12&" + query, file.text());
        return "/evaluations/" + result.get("id").asText();
    }

    private void correct(String route) {
        client.post(route + "?reason=" + MARKUP_IN_QUERY + "&author=" + MARKUP_IN_QUERY, "");
    }
}
