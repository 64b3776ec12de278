package org.billwright.ledger;

import org.billwright.x12.Address;
import org.billwright.x12.ControlNumbers;

/** Counts up for each pair of partners. A number is taken in the commit that keeps the reply which bears it. */
final class CountedControlNumbers implements ControlNumbers {
    private final Statements sql;

    CountedControlNumbers(Statements sql) {
        this.sql = sql;
    }

    @Override
    public long next(Address from, Address to) {
        return sql.number("""
                insert into control_number (sender, receiver, last) values (?, ?, 1)
                on conflict (sender, receiver) do update set last = control_number.last + 1
                returning last + (select coalesce(sum(skipped), 0) from control_number_skip)""", Cells.key(from.id()), Cells.key(to.id()));
    }
}
