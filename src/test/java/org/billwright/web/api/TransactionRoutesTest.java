package org.billwright.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.OnBothDatabases;
import org.billwright.web.TestServer;

/** The search behind the console's history. The expected files are those of samples/README.md, by their numbers. */
class TransactionRoutesTest {

    private static final String SEARCHES = """
            verdict=rejected                                   | 09 08 07 06 04 04
            code=sum                                           | 09 04
            code=SUM&set=820                                   | 09
            check=charge-arithmetic&outcome=warn               | 04
            check=charge-arithmetic&outcome=reject             |
            account=0041300040&set=810                         | 08 07
            text=0041399999                                    | 10
            text=B260131AE0041300016                           | 06 05 04
            reference=0041399999                               |
            verdict=rejected&from=2026-02-06&to=2026-02-06     | 08
            verdict=rejected&from=2026-02-07                   | 09
            code=ABN&supplier=990000101&utility=example-ny     | 06
            code=ABN&supplier=990000102                        |
            code=ABN&utility=example-pa                        |
            code=ABN&test=true                                 |
            verdict=rejected&offset=1&limit=2                  | 08 07
            """;

    @OnBothDatabases
    void eachConditionNarrowsTheSearch(Ledger ledger) throws IOException {
        try (TestServer server = TestServer.on(ledger)) {
            server.recordSample("ny-faulty");

            SEARCHES.lines().map(line -> line.split("\\|", -1)).forEach(search -> {
                String files = server.get("/api/v1/transactions?" + search[0].strip())
                        .json()
                        .get("items")
                        .valueStream()
                        .map(match -> match.get("file").asText().substring(0, 2))
                        .collect(Collectors.joining(" "));
                assertThat(files).as(search[0]).isEqualTo(search[1].strip());
            });
        }
    }
}
