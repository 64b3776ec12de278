package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.SendingKey;
import org.billwright.facts.Service;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.ServiceChange.Action;
import org.billwright.facts.ServiceEvent;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.facts.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceRulesTest {

    /**
     * An event is its action and its day of January, and then any of: a supplier (A, unless it is B or nobody), gas (else
     * electric, or blank), unmetered, and dual billing. A service is its supplier, its days, and the same words.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            start 5                                    | A 5-
            start 5; start 10                          | A 5-10; A 10-
            start 5; end 8; start 10                   | A 5-8; A 10-
            start 10; start 5                          | A 5-
            start 5; start 10 B                        | A 5-; B 10-
            start 5; start 5 gas; end 9 gas            | A 5-; A 5-9 gas
            roster 1 nobody; start 5                   | A 5-
            roster 1; start 5                          | A 1-5; A 5-
            start 5; roster 1                          | A 1-
            start 5; roster 7 B                        | A 5-; B 7-
            start 5; roster 7 gas                      | A 5-; A 7- gas
            end 9                                      | A -9
            start 5; end ?                             | A 5-
            start 5; end 9; end 12                     | A 5-12
            start 5; end 3                             | A 3-3
            start 5; change 10 dual; end 8             | A 5-8
            start 5; change 10 dual                    | A 5-10; A 10- dual
            start 5; change 5 dual                     | A 5- dual
            start 5; change ? dual                     | A 5- dual
            start 5 dual; change 10 dual               | A 5- dual
            start 5; end 10; change 10 dual            | A 5-10
            start 1; end 8; start 20; move_end 9       | A 1-9; A 20-
            start 1; end 8; start 8; move_end 9        | A 1-9; A 8-
            start 1; end 8; start 20; end 9            | A 1-9; A 20-
            start 1; end 8; start 20; end 20           | A 1-20
            start 1; end 8; start 10; move_end 25      | A 1-8; A 10-25
            roster 1 blank; end 9 gas                  | A 1-9 gas; A 1-
            roster 1 nobody; end 9                     | A 1-9
            start 1; start 2 gas; end 9 blank          | A 1-; A 2- gas
            start 1; end 9 blank                       | A 1-9
            start 1; start 2 unmetered; end 9 unmetered | A 1-; A 2-9 unmetered
            start 1; end 9 unmetered                   | A 1-; A -9 unmetered
            start 5; move_start 7                      | A 7-
            start 5; move_start ?                      | A 5-
            start 5; change 10 dual; move_start 3      | A 3-10; A 10- dual
            start 5; change 10 dual; move_start 10     | A 10- dual
            start 1; end 3; start 10; move_start 12    | A 1-3; A 12-
            start 5; end 9; reinstate ?                | A 5-
            start 5; end 9; reinstate 10               | A 5-
            start 5; end 9; reinstate 11               | A 5-9; A 11-
            start 1; end 3; start 5; reinstate ? dual  | A 1-3 dual; A 5- dual
            """)
    void eventsInTheirOrderLeaveTheseServices(String events, String services) {
        AccountHistory history = new AccountHistory(
                List.of(),
                Stream.of(events.split("; ")).map(ServiceRulesTest::event).toList(),
                AccountHistory.Roster.NOT_IMPORTED);

        assertThat(Rules.shipped().services(history).stream()
                        .map(ServiceRulesTest::describe)
                        .collect(Collectors.joining("; ")))
                .isEqualTo(services);
    }

    private static ServiceEvent event(String text) {
        List<String> words = List.of(text.split(" "));
        LocalDate day = words.get(1).equals("?") ? null : LocalDate.of(2026, 1, Integer.parseInt(words.get(1)));
        String supplier = words.contains("nobody") ? null : words.contains("B") ? "B" : "A";
        Commodity commodity =
                words.contains("blank") ? null : words.contains("gas") ? Commodity.GAS : Commodity.ELECTRIC;
        Terms terms = words.contains("dual") ? Terms.of(BillOption.DUAL, null, null) : Terms.UNKNOWN;
        if (words.get(0).equals("roster")) {
            return new ServiceEvent.RosterListing(
                    List.of(new RosterAccount("1", commodity, supplier, terms, day, null)));
        }
        Action action = words.get(0).equals("move_end")
                ? Action.END
                : Action.valueOf(words.get(0).toUpperCase(Locale.ROOT));
        Item item = new Item(
                words.get(0).equals("move_end") ? Kind.CHANGE_REQUEST : Kind.DROP_REQUEST,
                1,
                Purpose.REQUEST,
                Role.UTILITY,
                supplier,
                "R1",
                null,
                "1",
                null,
                commodity,
                null,
                terms,
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                words.contains("unmetered") ? List.of(Item.UNMETERED) : List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                null,
                false,
                null);
        ServiceChange change = new ServiceChange(action, day, commodity, terms);
        StandingBasis basis = new StandingBasis(StandingBasis.Authority.RULES, Instant.EPOCH, Standing.ACCEPTED, false);
        return new ServiceEvent.AccountChange(
                new Entry(1, 1, item, SendingKey.of(Instant.EPOCH, item, 1), Standing.ACCEPTED, basis, change), change);
    }

    private static String describe(Service service) {
        return service.supplier() + " " + day(service.start()) + "-" + day(service.end())
                + (service.commodity() == Commodity.GAS ? " gas" : "") + (service.unmetered() ? " unmetered" : "")
                + (service.terms().billOption() == BillOption.DUAL ? " dual" : "");
    }

    private static String day(LocalDate date) {
        return date == null ? "" : String.valueOf(date.getDayOfMonth());
    }
}
