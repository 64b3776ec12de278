package org.billwright.ledger.history;

import java.math.BigDecimal;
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
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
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
            gross, quantities, credits, meters, due_by, final_bill, content_key, service_action, service_from""";
    private static final int ITEM_COLUMNS = 28;

    private static final String INSERT =
            "insert into entry (id, ordinal, line, lines, tx_set, control, verdict, standing, received_at, test, utility, "
                    + ITEM + ") values (" + JdbcSession.placeholders(11 + ITEM_COLUMNS) + ")";

    /** To be followed by a condition. */
    static final String SELECT = "select id, line, received_at, standing, " + ITEM
            + ", (select count(*) from amendment a where a.entry_id = entry.id) as amendments from entry where kind is not null and ";

    /** An entry with the standing that it was recorded with, and whether anything has amended that since. */
    record Stored(Entry entry, boolean amended) {}

    private EntryTable() {}

    public static void insert(JdbcSession sql, long id, int lines, TransactionResult transaction, Posting posting) {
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
                transaction.utility()));
        values.addAll(item == null ? Collections.nCopies(ITEM_COLUMNS, null) : columns(item, posting.change()));
        sql.insert(INSERT, values.toArray());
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
                Money.same(item.gross(), item.amount()) ? null : item.gross(),
                item.quantities(),
                item.credits(),
                item.meters(),
                item.dueBy(),
                item.finalBill(),
                item.contentKey(),
                change == null ? null : change.action(),
                change == null ? null : change.from());
    }

    static Stored read(RowReader row) {
        long id = row.number("id");
        Item item = item(row);
        ServiceChange.Action action = row.constantOrNull("service_action", ServiceChange.Action.class);
        ServiceChange change = action == null
                ? null
                : new ServiceChange(action, row.dateOrNull("service_from"), item.commodity(), item.terms());
        Standing standing = row.constant("standing", Standing.class);
        return new Stored(
                new Entry(id, id - item.line(), item, row.instant("received_at"), standing, change),
                row.flag("amendments"));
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

    private static Item item(RowReader row) {
        LocalDate start = row.dateOrNull("period_start");
        LocalDate end = row.dateOrNull("period_end");
        BigDecimal amount = row.moneyOrNull("amount");
        BigDecimal gross = row.moneyOrNull("gross");
        return new Item(
                row.constant("kind", Kind.class),
                row.integer("line"),
                row.constant("purpose", Purpose.class),
                row.constantOrNull("sender", Role.class),
                row.textOrNull("supplier"),
                row.textOrNull("reference"),
                row.dateOrNull("dated"),
                row.textOrNull("account"),
                row.textOrNull("previous_account"),
                row.constantOrNull("commodity", Commodity.class),
                start == null || end == null ? null : new Period(start, end),
                terms(row, row.textOrNull("rate_code")),
                row.textOrNull("usage_reference"),
                row.textOrNull("refers_to"),
                amount,
                gross == null ? amount : gross,
                row.figures("quantities"),
                row.figures("credits"),
                row.texts("meters"),
                row.instantOrNull("due_by"),
                row.flag("final_bill"),
                row.textOrNull("content_key"));
    }
}
