package org.billwright.output.csv;

import org.billwright.ledger.admin.Token;
import org.billwright.output.json.CompanyJson;
import org.billwright.tables.UtilityProfile;

/** The company, the utilities and the tokens as CSV. */
public final class SetupCsv {
    public static final CsvTable<CompanyJson> COMPANY = CsvTable.of(CompanyJson.class);

    public static final CsvTable<Token> TOKENS = CsvTable.of(Token.class);

    /** The columns of utilities.csv. */
    public static final CsvTable<UtilityProfile> UTILITIES =
            CsvTable.ofEach(UtilityProfile.TABLE.columnNames(), UtilityProfile::values);

    private SetupCsv() {}
}
