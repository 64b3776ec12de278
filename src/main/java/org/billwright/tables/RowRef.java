package org.billwright.tables;

/** Names a row by its table and by the number that a spreadsheet shows beside it: {@code acceptance.csv:14}. */
public record RowRef(String table, int row) {
    @Override
    public String toString() {
        return table + ".csv:" + row;
    }
}
