package org.billwright.accounts.roster;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.MisreadCellException;

/** The columns of a roster, under the names and in the words that billing systems export them. */
final class RosterTable {
    /** REF02 holds no more. */
    private static final int MAX_ACCOUNT_LENGTH = 30;

    /** Account numbers are printed on bills with these, and travel in X12 without. */
    private static final Pattern PUNCTUATION = Pattern.compile("[-./ ]");

    private static final Pattern NUMBER = Pattern.compile("[A-Za-z]*+\\d[A-Za-z\\d]*+");

    /** As in the last row of many an export: "Total 512", "512 rows". */
    private static final Pattern WORD = Pattern.compile("(?:^|\\s)[A-Za-z]{4,}(?:\\s|$)");

    static final Column<String> ACCOUNT = Column.text("account", "The utility's number for the account.")
            .code()
            .required()
            .alsoCalled(
                    "account number",
                    "account no",
                    "account no.",
                    "account #",
                    "account id",
                    "acct",
                    "acct no",
                    "acct #",
                    "acct number",
                    "utility account",
                    "utility account number",
                    "ldc account",
                    "ldc account number");
    static final Column<Commodity> COMMODITY = Column.parsed("commodity", RosterTable::commodity, "Electric or gas.")
            .omittable()
            .alsoCalled("fuel", "service type");
    static final Column<String> SUPPLIER = Column.duns("supplier", "The supplier's DUNS number.")
            .omittable()
            .alsoCalled("supplier duns", "esco duns", "egs duns", "esp duns");
    static final Column<BillOption> BILL_OPTION = Column.parsed("bill_option", RosterTable::billOption, "Who bills.")
            .omittable()
            .alsoCalled("billing option", "bill type", "billing type", "bill method", "billing method");
    static final Column<Boolean> BUDGET = Column.yesNo("budget", "Whether it is on a budget plan.")
            .omittable()
            .alsoCalled("budget billing", "budget plan");
    static final Column<Boolean> RESIDENTIAL =
            Column.yesNo("residential", "Whether it is residential.").omittable();
    static final Column<LocalDate> START = Column.date("start", "The day on which service starts.")
            .omittable()
            .alsoCalled("start date", "service start", "service start date", "effective date");
    static final Column<LocalDate> END = Column.date("end", "The day on which service ends.")
            .omittable()
            .alsoCalled("end date", "service end", "service end date", "drop date");

    static final Table<Row> TABLE = new Table<>(
            "roster",
            "A utility's accounts.",
            List.of(ACCOUNT, COMMODITY, SUPPLIER, BILL_OPTION, BUDGET, RESIDENTIAL, START, END),
            row -> row);

    private RosterTable() {}

    static RosterAccount account(Row row, PartyLookup parties) {
        LocalDate start = row.find(START);
        LocalDate end = row.find(END);
        if (start != null && end != null && end.isBefore(start)) {
            throw row.invalid(
                    END, "Service ends on " + end + ", before it starts on " + start + ". Correct one of the dates.");
        }
        String supplier = row.find(SUPPLIER);
        if (supplier != null && parties.isUtility(supplier)) {
            throw row.invalid(SUPPLIER, supplier + " is a utility's DUNS number. Give the supplier's.");
        }
        return new RosterAccount(
                number(row),
                row.find(COMMODITY),
                supplier == null ? null : parties.supplierKey(supplier),
                Terms.of(row.find(BILL_OPTION), row.find(BUDGET), row.find(RESIDENTIAL)),
                start,
                end);
    }

    private static String number(Row row) {
        String typed = row.get(ACCOUNT);
        String number = PUNCTUATION.matcher(typed).replaceAll("");
        if (number.length() > MAX_ACCOUNT_LENGTH
                || !NUMBER.matcher(number).matches()
                || WORD.matcher(typed).find()) {
            throw row.invalid(
                    ACCOUNT,
                    "This is not an account number, which has up to " + MAX_ACCOUNT_LENGTH
                            + " digits and letters. Correct it, or delete the row if it is a total or a remark.");
        }
        return number.toUpperCase(Locale.ROOT);
    }

    private static Commodity commodity(String text) {
        return switch (letters(text)) {
            case "electric", "electricity", "elec", "el", "e", "power" -> Commodity.ELECTRIC;
            case "gas", "naturalgas", "g" -> Commodity.GAS;
            default ->
                throw new MisreadCellException(MisreadCellException.quote(text)
                        + " is neither electric nor gas. Write one of them; an account with both has two rows.");
        };
    }

    private static BillOption billOption(String text) {
        return switch (letters(text)) {
            case "dual", "dualbill", "dualbilling" -> BillOption.DUAL;
            case "rateready", "utilityrateready", "urr" -> BillOption.RATE_READY;
            case "billready", "utilitybillready", "ubr" -> BillOption.BILL_READY;
            case "supplierconsolidated", "scb" -> BillOption.SUPPLIER_CONSOLIDATED;
            default ->
                throw new MisreadCellException(MisreadCellException.quote(text)
                        + " is not a bill option. Write dual, rate-ready, bill-ready or supplier-consolidated.");
        };
    }

    private static String letters(String text) {
        return StringUtils.replaceChars(text.toLowerCase(Locale.ROOT), "-_ ", null);
    }
}
