package org.billwright.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/**
 * Writes the files of one billing day. An account's number, use and fault follow from the seed and its index alone, so
 * that a larger day starts with the accounts of a smaller one.
 */
final class BillingDay {
    /** Accounts come in runs of this many for one utility, supplier and bill option, each run in its own interchange. */
    static final int RUN = 1000;

    private static final double FAULT_RATE = 0.02;

    private final long seed;
    private final Path folder;

    BillingDay(long seed, Path folder) {
        this.seed = seed;
        this.folder = folder;
    }

    /** The accepted enrollments and the month's usage. */
    GeneratedFile history(int accounts) throws IOException {
        Path file = folder.resolve("history-" + accounts + ".x12");
        write(
                file,
                0,
                2 * accounts,
                RUN,
                i -> i < accounts
                        ? Enrollments.accept(customer(i))
                        : Usages.monthly(customer(i - accounts), cycle(i - accounts)));
        return new GeneratedFile(file, 2 * accounts, Set.of());
    }

    GeneratedFile invoices(int from, int to) throws IOException {
        Set<String> rejects = new TreeSet<>();
        Path file = folder.resolve("invoices-" + from + "-" + to + ".x12");
        write(file, from, to, RUN, i -> faulty(i) ? faultyInvoice(i, rejects) : invoice(i));
        return new GeneratedFile(file, to - from, rejects);
    }

    /** Invoices for January 2027, of accounts whose ledger holds the usage, invoice and payment of each month of 2026. */
    Work afterAYear(int accounts) throws IOException {
        Path history = folder.resolve("year.x12");
        List<IntFunction<Document>> steps = new ArrayList<>(List.of(i -> Enrollments.accept(customer(i))));
        for (int month = 1; month <= 12; month++) {
            Cycle cycle = Cycle.month(month);
            steps.add(i -> Usages.monthly(customer(i), cycle));
            steps.add(i -> Invoices.original(customer(i), cycle));
            steps.add(i -> Remittances.paying(customer(i), cycle));
        }
        steps.add(i -> Usages.monthly(customer(i), Cycle.month(13)));
        write(
                history,
                0,
                steps.size() * accounts,
                RUN,
                n -> steps.get(n / accounts).apply(n % accounts));
        Path invoices = folder.resolve("after-a-year.x12");
        write(invoices, 0, accounts, RUN, i -> Invoices.original(customer(i), Cycle.month(13)));
        return new Work(
                new GeneratedFile(history, steps.size() * accounts, Set.of()),
                new GeneratedFile(invoices, accounts, Set.of()));
    }

    Document invoice(int index) {
        return Invoices.original(customer(index), cycle(index));
    }

    /** A day on which one utility bills for one supplier, so that one remittance can pay all of it. */
    Work purchase(int accounts) throws IOException {
        IntFunction<Customer> customers = i -> Customer.newYork().numbered(account(i));
        Path history = folder.resolve("billed-" + accounts + ".x12");
        write(history, 0, 3 * accounts, RUN, n -> {
            int i = n % accounts;
            return switch (n / accounts) {
                case 0 -> Enrollments.accept(customers.apply(i));
                case 1 -> Usages.monthly(customers.apply(i), cycle(i));
                default -> Invoices.original(customers.apply(i), cycle(i));
            };
        });
        Set<String> rejects = new TreeSet<>();
        Remittances.Line[] lines = new Remittances.Line[accounts];
        for (int i = 0; i < accounts; i++) {
            Customer customer = customers.apply(faulty(i) ? i + accounts : i);
            lines[i] = Remittances.purchase(customer, cycle(i));
            if (faulty(i)) {
                rejects.add(customer.account() + " A76");
            }
        }
        Path remittance = EdiFile.of(Remittances.of(lines)).writeTo(folder.resolve("remittance.x12"));
        return new Work(new GeneratedFile(history, 3 * accounts, Set.of()), new GeneratedFile(remittance, 1, rejects));
    }

    /** What is measured, and what the ledger holds before it. */
    record Work(GeneratedFile history, GeneratedFile measured) {}

    /** Pennsylvania accounts with January in quarter hours. In a faulty one they do not add up to the summary. */
    GeneratedFile intervals(int accounts) throws IOException {
        Set<String> rejects = new TreeSet<>();
        Path file = folder.resolve("intervals.x12");
        write(file, 0, accounts, 50, i -> {
            Customer customer = Customer.pennsylvania().numbered(account(i));
            if (faulty(i)) {
                rejects.add(customer.account() + " SUM");
            }
            return QuarterHours.usage(customer, random(i), faulty(i) ? 500 : 0);
        });
        return new GeneratedFile(file, accounts, rejects);
    }

    /** Half are in New York, and in each state two runs of three are bill ready. */
    private Customer customer(int index) {
        int run = index / RUN;
        Customer customer = (run % 2 == 0 ? Customer.newYork() : Customer.pennsylvania())
                .numbered(account(index))
                .servedBy(new Party("SUPPLIER " + run % 5, "99000020" + run % 5));
        return run % 3 == 2 ? customer.rateReady() : customer;
    }

    /** Scattered over the whole range, as one day's meter routes are over a utility's accounts. */
    private static String account(int index) {
        return "%010d".formatted((index + 1L) * 6_180_339_887L % 10_000_000_000L);
    }

    private Cycle cycle(int index) {
        return Cycle.JANUARY.using(random(index).nextInt(150, 3000));
    }

    private boolean faulty(int index) {
        return random(index).split().nextDouble() < FAULT_RATE;
    }

    private Document faultyInvoice(int index, Set<String> rejects) {
        Document invoice = invoice(index);
        int kind = index % 3;
        rejects.add(account(index) + " " + List.of("SUM", "FRG", "DIV").get(kind));
        return switch (kind) {
            case 0 -> invoice.with("TDS", 1, Long.toString(Long.parseLong(invoice.element("TDS", 1)) + 1));
            case 1 -> invoice.with("REF*PC", 2, invoice.element("REF*PC", 2).equals("LDC") ? "DUAL" : "LDC");
            default -> invoice.with("DTM*150", 2, "20260215");
        };
    }

    private SplittableRandom random(int index) {
        return new SplittableRandom(seed * 1_000_003 + index);
    }

    private static void write(Path file, int from, int to, int perInterchange, IntFunction<Document> documents)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int first = from; first < to; first += perInterchange) {
                List<Document> run = IntStream.range(first, Math.min(to, first + perInterchange))
                        .mapToObj(documents)
                        .toList();
                out.write(EdiFile.of(run).text());
            }
        }
    }
}
