package org.billwright.books;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Product;

/**
 * A seeded year of trade: accounts at three utilities, each with a story of its own, and the files that a ledger is given of
 * them. In some markets the ledger starts late, and in some it has a roster that says little.
 */
public final class SimulatedMarket {
    /** Every story has ended by then, and all that is open is past its terms. */
    static final LocalDate END = LocalDate.of(2027, 5, 31);

    /** How the files come in. */
    public enum Order {
        AS_SENT,
        /** The utilities' files first, as when an inbound folder is loaded before the outbound one. */
        BY_FOLDER,
        /** Each is up to ten days late. */
        DELAYED,
        BACKWARDS,
        SHUFFLED
    }

    private final SplittableRandom random;
    private final List<AccountStory> stories = new ArrayList<>();
    private final List<EdiFile> files = new ArrayList<>();
    private final Set<Document> faulty = new HashSet<>();
    private final boolean vagueRoster;

    public SimulatedMarket(long seed, int accounts) {
        random = new SplittableRandom(seed);
        LocalDate ledgerStart = seed % 3 == 0 ? LocalDate.of(2026, 2, 1).plusDays(random.nextInt(150)) : LocalDate.MIN;
        vagueRoster = seed % 2 == 0;
        MarketTraffic traffic = new MarketTraffic(ledgerStart);
        for (int i = 0; i < accounts; i++) {
            stories.add(new AccountStory("%010d".formatted(1_000_000L + i), random.split(), traffic));
        }
        files.addAll(traffic.files());
        faulty.addAll(traffic.faulty());
    }

    List<AccountStory> stories() {
        return stories;
    }

    /** Whether the sender got this one wrong, so that the rules must reject it. */
    boolean isFaulty(Document document) {
        return faulty.contains(document);
    }

    /** A product that has been given the roster, if the market has one, and no file. */
    public Product prepare(Product product) {
        product.set("negative_remittance=negative");
        if (vagueRoster) {
            stories.stream()
                    .map(AccountStory::lastCustomer)
                    .collect(Collectors.groupingBy(Customer::utility))
                    .forEach((utility, customers) -> product.importRoster(
                            utility,
                            false,
                            customers.stream()
                                    .map(customer -> new RosterAccount(
                                            customer.account(),
                                            null,
                                            customer.supplier().duns(),
                                            Terms.UNKNOWN,
                                            null,
                                            null))
                                    .toArray(RosterAccount[]::new)));
        }
        return product;
    }

    public List<EdiFile> files(Order order) {
        List<EdiFile> ordered = new ArrayList<>(files);
        switch (order) {
            case AS_SENT -> {}
            case BY_FOLDER ->
                ordered.sort(Comparator.comparing(
                        file -> file.documents().get(0).from().duns().startsWith("9900001")));
            case DELAYED -> {
                Map<Integer, LocalDateTime> arrivals = new HashMap<>();
                files.forEach(file -> arrivals.put(file.control(), file.sentAt().plusHours(random.nextInt(240))));
                ordered.sort(Comparator.comparing(file -> arrivals.get(file.control())));
            }
            case BACKWARDS -> Collections.reverse(ordered);
            case SHUFFLED -> Collections.shuffle(ordered, new Random(random.nextLong()));
        }
        return ordered;
    }
}
