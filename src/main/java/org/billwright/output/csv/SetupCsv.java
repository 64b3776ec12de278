package org.billwright.output.csv;

import org.billwright.ledger.admin.Token;
import org.billwright.output.json.CompanyJson;
import org.billwright.tables.UtilityProfile;

/** The company, the utilities and the tokens as CSV. */
public final class SetupCsv {
    public static final CsvTable<CompanyJson> COMPANY = CsvTable.of("duns", CompanyJson::duns)
            .and("name", CompanyJson::name)
            .and("role", CompanyJson::role)
            .and("reply_numbers", CompanyJson::replyNumbers)
            .and("author", CompanyJson::author)
            .and("set_at", CompanyJson::setAt);

    public static final CsvTable<Token> TOKENS = CsvTable.of("name", Token::name)
            .and("roles", Token::roles)
            .and("created_at", Token::createdAt)
            .and("created_by", Token::createdBy)
            .and("revoked_at", Token::revokedAt)
            .and("revoked_by", Token::revokedBy);

    /** The columns of utilities.csv. */
    public static final CsvTable<UtilityProfile> UTILITIES =
            CsvTable.ofEach(UtilityProfile.TABLE.columnNames(), UtilityProfile::values);

    private SetupCsv() {}
}
