package org.billwright.web.request;

import static org.billwright.web.request.Parameter.OF_ACCOUNT;
import static org.billwright.web.request.Parameter.OF_SUPPLIER;
import static org.billwright.web.request.Parameter.OF_UTILITY;
import static org.billwright.web.request.Parameter.TEST_OR_NOT;
import static org.billwright.web.request.Parameter.VERDICT;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.TransactionFilter;

/** The query parameters by which the API and the console find transactions. */
public final class TransactionQuery {

    public static final List<Parameter> PARAMETERS = List.of(
            text("text", "Only those with this as their account or their reference."),
            OF_ACCOUNT,
            text("reference", "Only those with this invoice number, trace number or other id."),
            OF_UTILITY,
            OF_SUPPLIER,
            text("set", "Only of this transaction set, such as 810."),
            VERDICT,
            text("check", "Only those with a finding of this check."),
            Parameter.of("outcome", Outcome.class, "Only those with a finding of this outcome."),
            text("code", "Only those with a finding of this reason code."),
            date("from", "Only those received on this day or later."),
            date("to", "Only those received on this day or earlier."),
            TEST_OR_NOT);

    private TransactionQuery() {}

    public static TransactionFilter filter(Query query) {
        String code = query.text("code");
        LocalDate from = query.date("from");
        LocalDate to = query.date("to");
        return new TransactionFilter(
                query.text("text"),
                query.text("account"),
                query.text("reference"),
                query.text("utility"),
                query.text("supplier"),
                query.text("set"),
                query.choice("verdict", Verdict.class),
                query.text("check"),
                query.choice("outcome", Outcome.class),
                code == null ? null : code.toUpperCase(Locale.ROOT),
                from == null ? null : MarketTime.startOf(from),
                to == null ? null : MarketTime.endOf(to).plusSeconds(1),
                query.yesNo("test"));
    }
}
