package org.billwright.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.billwright.accounts.AccountQueries;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;
import org.billwright.kit.EdiFile;
import org.billwright.kit.FileReport;
import org.billwright.kit.Product;
import org.billwright.kit.TransactionAssert;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.tables.exceptions.ExceptionKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What always holds of the books, against simulated markets. A longer run takes -Dbillwright.markets and
 * -Dbillwright.accounts, and another -Dbillwright.seed.
 */
class MarketPropertiesTest {
    private static final long FIRST_SEED = Long.getLong("billwright.seed", 1);
    private static final int MARKETS = Integer.getInteger("billwright.markets", 5);
    private static final int ACCOUNTS = Integer.getInteger("billwright.accounts", 4);
    private static final List<SimulatedMarket.Order> DISORDERS =
            List.copyOf(EnumSet.complementOf(EnumSet.of(SimulatedMarket.Order.AS_SENT)));
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    static LongStream seeds() {
        return LongStream.range(FIRST_SEED, FIRST_SEED + MARKETS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFourPropertiesHold(long seed) {
        SimulatedMarket market = new SimulatedMarket(seed, ACCOUNTS);
        SimulatedMarket.Order disorder = DISORDERS.get((int) ((seed / 6 + seed) % DISORDERS.size()));
        try (Product asSent = market.prepare(Product.open());
                Product disordered = market.prepare(Product.open())) {
            market.files(SimulatedMarket.Order.AS_SENT)
                    .forEach(file -> unknownIsNotNo(market, file, asSent.receive(file)));
            market.files(disorder).forEach(disordered::receive);
            AccountQueries queries = new AccountQueries(asSent);
            List<ExceptionRow> exceptions = queries.allRows(SimulatedMarket.END.toString());

            assertSoftly(softly -> {
                for (ExpectedBooks expected : books(market)) {
                    Statement statement = queries.statement(expected.customer, "now");
                    List<ExceptionRow> own = exceptions.stream()
                            .filter(row -> statement.numbers().contains(row.account())
                                    && expected.customer.supplier().duns().equals(row.supplier()))
                            .toList();
                    softly.check(() -> conservation(expected, section(statement, expected), own));
                    softly.check(() -> coverage(expected, own));
                }
            });
            assertThat(closingBalances(asSent))
                    .isEqualTo(books(market).stream()
                            .mapToLong(books -> books.balance)
                            .sum());
            assertThat(exceptions).extracting(ExceptionRow::id).doesNotHaveDuplicates();
            assertThat(BooksDigest.of(disordered))
                    .as("order: %s", disorder)
                    .containsExactlyElementsOf(BooksDigest.of(asSent));
        }
    }

    @Test
    void aRebuildChangesNothing() {
        SimulatedMarket market = new SimulatedMarket(FIRST_SEED, ACCOUNTS);
        try (Product product = market.prepare(Product.open())) {
            market.files(SimulatedMarket.Order.SHUFFLED).forEach(product::receive);
            List<String> before = BooksDigest.of(product);

            assertThat(new BookRebuilder(product.ledger(), product::ruleSet)
                            .rebuild(BookRebuilder.Progress.NONE)
                            .changed())
                    .isZero();
            assertThat(BooksDigest.of(product)).containsExactlyElementsOf(before);
        }
    }

    /** Whatever the ledger lacks, only what the sender got wrong is rejected, and nothing is held. */
    private static void unknownIsNotNo(SimulatedMarket market, EdiFile file, FileReport report) {
        for (int i = 0; i < file.documents().size(); i++) {
            TransactionAssert result = report.transactions().get(i);
            assertThat(result.verdict())
                    .as("%s", result)
                    .isEqualTo(market.isFaulty(file.documents().get(i)) ? Verdict.REJECTED : Verdict.ACCEPTED);
            assertThat(result.faults())
                    .as("%s", result)
                    .extracting(Finding::check)
                    .isSubsetOf("invoice-total", "partner-reject", "overpayment");
        }
    }

    /** What may be older than the ledger is only noted. */
    private static void conservation(ExpectedBooks expected, List<StatementLine> lines, List<ExceptionRow> exceptions) {
        List<StatementLine> open =
                lines.stream().filter(line -> line.open() != null).toList();
        List<String> openItems = open.stream()
                .map(line -> line.reference() + " " + line.open().abs())
                .toList();
        List<String> listed = exceptions.stream()
                .filter(row -> row.amount() != null)
                .map(row -> row.reference() + " " + row.amount())
                .toList();

        assertThat(lines.isEmpty() ? 0 : cents(lines.get(lines.size() - 1).balance()))
                .as("balance of %s", expected)
                .isEqualTo(expected.balance);
        assertThat(open.stream().mapToLong(line -> cents(line.open())).sum())
                .as("open items of %s", expected)
                .isEqualTo(expected.balance);
        assertThat(listed).as("dollars of %s", expected).isSubsetOf(openItems);
        if (expected.seenFromStart) {
            assertThat(listed).as("dollars of %s", expected).containsExactlyInAnyOrderElementsOf(openItems);
        }
        if (!expected.troubled) {
            assertThat(exceptions)
                    .as("exceptions of %s, where all went well", expected)
                    .isEmpty();
        }
    }

    /** At a switch, service may start a day before the first period does. */
    private static void coverage(ExpectedBooks expected, List<ExceptionRow> exceptions) {
        List<LocalDate> gaps = exceptions.stream()
                .filter(row -> row.exception() == ExceptionKind.USAGE_MISSING)
                .map(row -> LocalDate.parse(DAY.matcher(row.message())
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group()))
                .map(day -> expected.gaps.contains(day.plusDays(1)) ? day.plusDays(1) : day)
                .toList();

        assertThat(gaps)
                .as("missing usage of %s: %s", expected, exceptions)
                .containsExactlyInAnyOrderElementsOf(expected.gaps);
        assertThat(exceptions.stream()
                        .filter(row -> row.exception() == ExceptionKind.USAGE_UNBILLED)
                        .map(ExceptionRow::reference))
                .as("unbilled usage of %s", expected)
                .containsExactlyInAnyOrderElementsOf(expected.unbilled);
    }

    private static List<ExpectedBooks> books(SimulatedMarket market) {
        return market.stories().stream()
                .flatMap(story -> story.books().stream())
                .filter(books -> books.inLedger)
                .toList();
    }

    private static List<StatementLine> section(Statement statement, ExpectedBooks expected) {
        return statement.suppliers().stream()
                .filter(section -> expected.customer.supplier().duns().equals(section.supplier()))
                .flatMap(section -> section.lines().stream())
                .toList();
    }

    private static long closingBalances(Product product) {
        return new AccountQueries(product)
                .reconcile("2026-01-01", SimulatedMarket.END.toString()).stream()
                        .filter(close -> close.month().equals(YearMonth.from(SimulatedMarket.END)))
                        .mapToLong(close -> cents(close.closing()))
                        .sum();
    }

    private static long cents(BigDecimal dollars) {
        return dollars.movePointRight(2).longValueExact();
    }
}
