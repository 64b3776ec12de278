package org.billwright.ledger.history;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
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
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
import org.billwright.facts.Terms;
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
                    + ITEM + ") values (?" + ", ?".repeat(10 + ITEM_COLUMNS) + ")";

    /** To be followed by further conditions, each starting with "and". */
    public static final String SELECT = "select id, line, received_at, standing, " + ITEM
            + ", (select count(*) from amendment a where a.entry_id = entry.id) from entry where kind is not null ";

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
                RowReader.key(item.reference()),
                item.date(),
                RowReader.key(item.account()),
                RowReader.key(item.previousAccount()),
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

    static Stored read(ResultSet row) throws SQLException {
        RowReader rowReader = new RowReader(row);
        long id = rowReader.number();
        int line = rowReader.count();
        Instant receivedAt = rowReader.instant();
        Standing standing = rowReader.constant(Standing.class);
        Item item = item(line, rowReader);
        ServiceChange.Action action = rowReader.constantOrNull(ServiceChange.Action.class);
        LocalDate from = rowReader.date();
        ServiceChange change = action == null ? null : new ServiceChange(action, from, item.commodity(), item.terms());
        return new Stored(new Entry(id, id - line, item, receivedAt, standing, change), rowReader.flag());
    }

    private static Item item(int line, RowReader rowReader) throws SQLException {
        Kind kind = rowReader.constant(Kind.class);
        Purpose purpose = rowReader.constant(Purpose.class);
        Role sender = rowReader.constantOrNull(Role.class);
        String supplier = rowReader.text();
        String reference = rowReader.text();
        LocalDate date = rowReader.date();
        String account = rowReader.text();
        String previousAccount = rowReader.text();
        Commodity commodity = rowReader.constantOrNull(Commodity.class);
        LocalDate start = rowReader.date();
        LocalDate end = rowReader.date();
        Terms terms = new Terms(
                rowReader.constantOrNull(Biller.class),
                rowReader.constantOrNull(Biller.class),
                rowReader.flagOrNull(),
                rowReader.flagOrNull(),
                rowReader.text());
        String usageReference = rowReader.text();
        String refersTo = rowReader.text();
        BigDecimal amount = rowReader.money();
        BigDecimal gross = rowReader.money();
        return new Item(
                kind,
                line,
                purpose,
                sender,
                supplier,
                reference,
                date,
                account,
                previousAccount,
                commodity,
                start == null || end == null ? null : new Period(start, end),
                terms,
                usageReference,
                refersTo,
                amount,
                gross == null ? amount : gross,
                rowReader.figures(),
                rowReader.figures(),
                rowReader.texts(),
                rowReader.instantOrNull(),
                rowReader.flag(),
                rowReader.text());
    }
}
