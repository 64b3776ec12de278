package org.billwright.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@link SampleLedger} through every route and page. The client keeps the answers. */
public final class SampleReadings {
    private static final Pattern LINK = Pattern.compile("href=\"(/(?!assets/)[^\"#]*)");

    private static final int MAX_OF_A_KIND = 2;

    /** Each kind of transaction has a page of its own. */
    private static final int MAX_TRANSACTIONS = 30;

    private SampleReadings() {}

    /** What was recorded, and so does not change with the rules. */
    public static void records(ApiClient client) {
        for (JsonNode evaluation : client.get("/evaluations").json().get("items")) {
            String route = "/evaluations/" + evaluation.get("id").asText();
            client.get(route);
            client.get(route + "/source");
            evaluation
                    .get("replies")
                    .forEach(reply -> client.fetch(reply.get("url").asText()));
        }
        for (JsonNode correction : client.get("/corrections").json().get("items")) {
            client.get("/corrections/" + correction.get("number") + (correction.hasNonNull("reply") ? "/reply" : ""));
        }
        List.of(
                        "/transactions",
                        "/company",
                        "/utilities/example-ny/accounts",
                        "/certifications",
                        "/certifications/1/journal",
                        "/certifications/1/journal/2/file",
                        "/rule-sets/1",
                        "/rule-sets/2")
                .forEach(client::get);
    }

    /** The other routes, and each filter that becomes SQL. */
    public static void findings(ApiClient client) {
        String account = SampleLedger.DISPUTED.account();
        String supplier = SampleLedger.PAID.supplier().duns();
        JsonNode disputed = client.get("/transactions?verdict=rejected&check=invoice-total&outcome=reject&code=SUM")
                .json()
                .at("/items/0");
        String evaluation = disputed.get("evaluation").asText();
        List.of(
                        "/evaluations?file=X12&from=2026-01-01&before=2027-01-01&utility=example-ny&account=" + account
                                + "&verdict=rejected&test=false",
                        "/evaluations/" + evaluation + "/transactions?verdict=rejected",
                        "/transactions?text=" + account + "&utility=example-ny&supplier=" + supplier
                                + "&set=810&from=2026-01-01&to=2026-12-31&test=false",
                        "/transactions?account=" + account + "&reference=" + SampleLedger.MARKUP_IN_QUERY,
                        "/corrections?evaluation=" + evaluation,
                        "/corrections/1",
                        "/utilities",
                        "/utilities/example-ny",
                        "/utilities/example-ny/accounts?startingWith=77&test=true",
                        "/utilities/example-ny/accounts/" + account,
                        "/utilities/example-ny/accounts/7700000004?asOf=2026-03-01",
                        "/utilities/example-ny/accounts/7700000009?format=csv",
                        "/exceptions?asOf=2026-07-01",
                        "/exceptions?asOf=2026-07-01&test=true&format=csv",
                        "/exceptions?asOf=2026-07-01&sort=amount&utility=example-ny&supplier=" + supplier + "&account="
                                + account,
                        "/reconciliation?from=2026-02-01&to=2026-04-30&utility=example-ny&supplier=" + supplier,
                        "/reconciliation/items?from=2026-02-01&to=2026-04-30&figure=billed",
                        "/reconciliation/items?from=2026-02-01&to=2026-04-30&format=csv",
                        "/utilities/example-ny/scenarios",
                        "/utilities/example-ny/comparison?certifiedWith=example-ny-paygp",
                        "/utilities/example-ny/rehearsal?format=json&scenario=" + SampleLedger.SCENARIO,
                        "/certifications/1",
                        "/certifications/1/report?format=html&scenario=" + SampleLedger.SCENARIO,
                        "/tables",
                        "/tables/utilities?version=1",
                        "/rule-sets")
                .forEach(client::get);
    }

    /** Follows the console's links, to a few pages of each kind. */
    public static void pages(ApiClient client) {
        String account = SampleLedger.DISPUTED.account();
        String remittance = client.get("/transactions?set=820&account=" + account)
                .json()
                .at("/items/0/evaluation")
                .asText();
        Deque<String> open =
                new ArrayDeque<>(List.of("/", "/results/" + remittance + "/transactions/1?account=" + account));
        Set<String> seen = new HashSet<>(open);
        Map<String, Integer> kinds = new HashMap<>();
        while (!open.isEmpty()) {
            Matcher link = LINK.matcher(client.follow(open.remove()).text());
            while (link.find()) {
                String address = link.group(1).replace("&amp;", "&");
                String kind = address.replaceAll("/[A-Z0-9][^/?]*|=[^&]*", "");
                int most = kind.equals("/results/transactions") ? MAX_TRANSACTIONS : MAX_OF_A_KIND;
                if (readsTheLedger(address) && seen.add(address) && kinds.merge(kind, 1, Integer::sum) <= most) {
                    open.add(address);
                }
            }
        }
    }

    private static boolean readsTheLedger(String address) {
        return !address.matches("/(api|scenarios|tables/(?!versions|drafts)).*|.*/(workbook|report).*");
    }
}
