package org.billwright.output.csv;

import org.billwright.ledger.accounts.Correction;

/** Corrections as CSV. */
public final class CorrectionCsv {
    public static final CsvTable<Correction> CORRECTIONS = CsvTable.of("number", Correction::number)
            .and("action", Correction::action)
            .and("evaluation", Correction::evaluation)
            .and("file", Correction::file)
            .and("transaction", Correction::transaction)
            .and("line", Correction::line)
            .and("set", Correction::set)
            .and("reference", Correction::reference)
            .and("account", Correction::account)
            .and("amount", Correction::amount)
            .and("was", Correction::was)
            .and("code", Correction::code)
            .and("made_at", Correction::madeAt)
            .and("author", Correction::author)
            .and("reason", Correction::reason)
            .and("reply", Correction::reply);

    private CorrectionCsv() {}
}
