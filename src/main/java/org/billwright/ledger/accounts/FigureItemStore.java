package org.billwright.ledger.accounts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.db.SqliteDatabase;
import org.billwright.ledger.db.WhereClause;
import org.billwright.ledger.history.Source;
import org.billwright.rules.review.MonthFigure;
import org.jspecify.annotations.Nullable;

/** The items of a reconciliation in a temporary database, so that any number of them can be sorted and paged in flat memory. */
public final class FigureItemStore implements AutoCloseable {
    private static final List<MonthFigure> FIGURES = List.of(MonthFigure.values());

    private final Database database = SqliteDatabase.scratch();

    public FigureItemStore() {
        database.write(sql -> sql.update("""
                create table figure_item (utility, supplier, month, figure, place, account, dated, reference, description, amount,
                evaluation, file, ordinal, line)"""));
    }

    public void add(List<FigureItem> items) {
        database.write(sql -> {
            for (FigureItem item : items) {
                Optional<Source> source = Optional.ofNullable(item.source());
                sql.insert(
                        "insert into figure_item values (" + JdbcSession.placeholders(14) + ")",
                        item.utility(),
                        item.supplier(),
                        item.month(),
                        item.figure(),
                        FIGURES.indexOf(item.figure()),
                        item.account(),
                        item.date(),
                        item.reference(),
                        item.description(),
                        item.amount(),
                        source.map(Source::evaluation).orElse(null),
                        source.map(Source::file).orElse(null),
                        source.map(Source::transaction).orElse(null),
                        source.map(Source::line).orElse(null));
            }
            return items.size();
        });
    }

    /** Of one figure, or of all for null. */
    public long count(@Nullable MonthFigure figure) {
        WhereClause where = new WhereClause().and("figure = ?", figure);
        return database.number("select count(*) from figure_item where " + where.sql(), where.values());
    }

    /** Passes on a range of the items of one figure, or of all for null. Those of one month's figure follow each other. */
    public void read(@Nullable MonthFigure figure, long offset, long limit, Consumer<FigureItem> each) {
        WhereClause where = new WhereClause().and("figure = ?", figure);
        String query = "select * from figure_item where " + where.sql()
                + " order by utility, supplier, month, place, account, dated, rowid limit ? offset ?";
        database.read(sql -> {
            sql.forEach(query, row -> each.accept(item(row)), where.values(limit, offset));
            return true;
        });
    }

    @Override
    public void close() {
        database.close();
    }

    private static FigureItem item(RowReader row) {
        return new FigureItem(
                row.text("utility"),
                row.textOrNull("supplier"),
                row.text("month"),
                row.constant("figure", MonthFigure.class),
                row.textOrNull("account"),
                row.dateOrNull("dated"),
                row.textOrNull("reference"),
                row.text("description"),
                new BigDecimal(row.text("amount")),
                row.textOrNull("evaluation") == null ? null : Source.read(row));
    }
}
