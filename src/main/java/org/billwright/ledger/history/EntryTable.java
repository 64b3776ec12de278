package org.billwright.ledger.history;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.billwright.facts.Biller;
import org.billwright.facts.Commodity;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.Period;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.SendingKey;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.facts.Terms;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.evaluations.TransactionResult;
import org.jspecify.annotations.Nullable;

/** How an entry is laid out in its table. */
public final class EntryTable {
    private static final String ITEM = """
            kind, purpose, sender, supplier, reference, dated, account, previous_account, commodity, period_start, \
            period_end, presenter, calculator, budget, residential, rate_code, usage_reference, refers_to, amount, \
            gross, quantities, credits, meters, due_by, final_bill, content_key, service_action, service_from, \
            charges, totals, discount, reasons""";
    private static final int ITEM_COLUMNS = 32;

    private static final String INSERT =
            "insert into entry (id, ordinal, line, lines, tx_set, control, verdict, standing, received_at, test, utility, interchange_number, final_verdict, "
                    + ITEM + ") values (" + JdbcSession.placeholders(13 + ITEM_COLUMNS) + ")";

    /** To be followed by a condition. */
    static final String SELECT =
            "select id, line, ordinal, interchange_number, received_at, standing, final_verdict, book_standing, " + ITEM
                    + " from entry where kind is not null and ";

    /** An entry as it was recorded, and whether an amendment or a revision has touched it since. */
    record Stored(Entry entry, boolean touched) {}

    private EntryTable() {}

    public static void insert(
            JdbcSession sql,
            long id,
            int lines,
            TransactionResult transaction,
            long interchangeNumber,
            Posting posting) {
        Item item = posting.item();
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(
                id,
                transaction.ordinal(),
                item == null ? 0 : item.line(),
                lines,
                transaction.set(),
                transaction.control(),
                posting.verdict(),
                posting.standing(),
                transaction.receipt().at(),
                transaction.receipt().test(),
                transaction.utility(),
                interchangeNumber,
                posting.finalVerdict()));
        values.addAll(item == null ? Collections.nCopies(ITEM_COLUMNS, null) : columns(item, posting.change()));
        sql.insert(INSERT, values.toArray());
    }

    /** Fills in, from the transaction as it is read today, what matching needs. Earlier formats kept none of that. */
    public static void complete(JdbcSession sql, long id, Item item, long interchangeNumber, boolean finalVerdict) {
        sql.insert(
                """
                update entry set interchange_number = ?, gross = ?, meters = ?, charges = ?, totals = ?, discount = ?, reasons = ?,
                final_verdict = coalesce(final_verdict, ?) where id = ?""",
                interchangeNumber,
                gross(item),
                item.meters(),
                item.charges(),
                item.totals(),
                item.discount(),
                item.reasons(),
                finalVerdict,
                id);
    }

    /** An 814's line is kept with the commodity and terms of its change, which include what its request supplied. */
    private static List<@Nullable Object> columns(Item item, @Nullable ServiceChange change) {
        Period period = item.period();
        Terms terms = change == null ? item.terms() : change.terms();
        return Arrays.asList(
                item.kind(),
                item.purpose(),
                item.sender(),
                item.supplier(),
                ColumnValues.key(item.reference()),
                item.date(),
                ColumnValues.key(item.account()),
                ColumnValues.key(item.previousAccount()),
                change == null ? item.commodity() : change.commodity(),
                period == null ? null : period.start(),
                period == null ? null : period.end(),
                terms.presenter(),
                terms.calculator(),
                terms.budget(),
                terms.residential(),
                terms.rateCode(),
                item.usageReference(),
                item.refersTo(),
                item.amount(),
                gross(item),
                item.quantities(),
                item.credits(),
                item.meters(),
                item.dueBy(),
                item.finalBill(),
                item.contentKey(),
                change == null ? null : change.action(),
                change == null ? null : change.from(),
                item.charges(),
                item.totals(),
                item.discount(),
                item.reasons());
    }

    private static @Nullable BigDecimal gross(Item item) {
        return Money.same(item.gross(), item.amount()) ? null : item.gross();
    }

    static Stored read(RowReader row) {
        long id = row.number("id");
        Item item = item(row);
        Standing standing = row.constant("standing", Standing.class);
        Instant receivedAt = row.instant("received_at");
        SendingKey key = SendingKey.of(
                receivedAt, item, SendingKey.position(row.number("interchange_number"), row.integer("ordinal")));
        StandingBasis basis =
                new StandingBasis(StandingBasis.Authority.RULES, receivedAt, standing, row.flag("final_verdict"));
        ServiceChange change = item.set().equals("814") ? change(row) : null;
        return new Stored(
                new Entry(id, id - item.line(), item, key, standing, basis, change),
                row.bytes("book_standing") != null);
    }

    /** A revision has these columns too. */
    public static @Nullable ServiceChange change(RowReader row) {
        ServiceChange.Action action = row.constantOrNull("service_action", ServiceChange.Action.class);
        return action == null
                ? null
                : new ServiceChange(
                        action,
                        row.dateOrNull("service_from"),
                        row.constantOrNull("commodity", Commodity.class),
                        terms(row, row.textOrNull("rate_code")));
    }

    /** A roster's rows have these columns too, but no rate code. */
    static Terms terms(RowReader row, @Nullable String rateCode) {
        return new Terms(
                row.constantOrNull("presenter", Biller.class),
                row.constantOrNull("calculator", Biller.class),
                row.flagOrNull("budget"),
                row.flagOrNull("residential"),
                rateCode);
    }

    /** Each column that is read costs a call into the driver, so those that the set never fills are left out. */
    private static Item item(RowReader row) {
        Kind kind = row.constant("kind", Kind.class);
        boolean usage = kind.set().equals("867");
        boolean invoice = kind == Kind.INVOICE;
        boolean action = kind.set().equals("814");
        boolean remittance = kind == Kind.REMITTANCE;
        BigDecimal amount = usage || action ? null : row.moneyOrNull("amount");
        BigDecimal gross = remittance ? row.moneyOrNull("gross") : null;
        return new Item(
                kind,
                row.integer("line"),
                row.constant("purpose", Purpose.class),
                row.constantOrNull("sender", Role.class),
                row.textOrNull("supplier"),
                row.textOrNull("reference"),
                row.dateOrNull("dated"),
                row.textOrNull("account"),
                row.textOrNull("previous_account"),
                row.constantOrNull("commodity", Commodity.class),
                usage || invoice ? period(row) : null,
                usage || invoice || action ? terms(row, action ? row.textOrNull("rate_code") : null) : Terms.UNKNOWN,
                usage || action ? null : row.textOrNull("usage_reference"),
                row.textOrNull("refers_to"),
                amount,
                gross == null ? amount : gross,
                usage ? row.figures("quantities") : List.of(),
                invoice ? row.figures("credits") : List.of(),
                usage || invoice || action ? row.texts("meters") : List.of(),
                invoice ? row.charges("charges") : List.of(),
                usage ? row.figures("totals") : List.of(),
                remittance ? row.moneyOrNull("discount") : null,
                kind.answers() ? row.texts("reasons") : List.of(),
                usage ? row.instantOrNull("due_by") : null,
                row.flag("final_bill"),
                usage || invoice ? null : row.textOrNull("content_key"));
    }

    private static @Nullable Period period(RowReader row) {
        LocalDate start = row.dateOrNull("period_start");
        LocalDate end = row.dateOrNull("period_end");
        return start == null || end == null ? null : new Period(start, end);
    }
}
