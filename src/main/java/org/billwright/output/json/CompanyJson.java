package org.billwright.output.json;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.billwright.facts.Role;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.jspecify.annotations.Nullable;

/** The company, as commands and the API give it. The reply numbers are FIRST-LAST, or null for any. */
public record CompanyJson(
        List<String> duns, String name, Role role, @Nullable String replyNumbers, String author, Instant setAt) {
    public static CompanyJson of(CompanyLog.Change change) {
        Company company = change.company();
        return new CompanyJson(
                company.duns(),
                company.name(),
                company.role(),
                company.replyNumbers() == null ? null : company.replyNumbers().toString(),
                change.author(),
                change.at().truncatedTo(ChronoUnit.SECONDS));
    }
}
