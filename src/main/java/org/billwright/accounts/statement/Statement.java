package org.billwright.accounts.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Service;
import org.billwright.facts.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One account at one utility.
 *
 * @param numbers every number that the account has had, the one that was asked for first
 * @param suppliers each supplier's dealings with it, which never mix
 */
public record Statement(String utility, boolean test, String account, List<String> numbers, List<Section> suppliers) {
    /**
     * One supplier's part of the statement.
     *
     * @param supplier its DUNS; null for what names none
     * @param balance the supplier's charges, less what has been remitted or handed back
     */
    public record Section(
            @Nullable String supplier, List<Stretch> service, List<StatementLine> lines, BigDecimal balance) {}

    /**
     * A period of service on the same terms. Null is unknown, or still open. The API has released its name.
     *
     * @param fromRoster whether a roster, rather than an 814, last shaped it
     */
    public record Stretch(
            @Nullable Commodity commodity,
            @Nullable LocalDate start,
            @Nullable LocalDate end,
            @Nullable BillOption billOption,
            @Nullable Boolean budget,
            @Nullable Boolean residential,
            boolean fromRoster) {
        static Stretch of(Service service) {
            Terms terms = service.terms();
            return new Stretch(
                    service.commodity(),
                    service.start(),
                    service.end(),
                    terms.billOption(),
                    terms.budget(),
                    terms.residential(),
                    service.entry() == null);
        }

        /** As in "electric, bill ready, budget, from 2026-01-01". */
        public String words() {
            String words = Stream.of(
                            commodity == null ? "any commodity" : commodity.words(),
                            billOption == null ? null : billOption.words(),
                            Boolean.TRUE.equals(budget) ? "budget" : null,
                            Boolean.TRUE.equals(residential) ? "residential" : null,
                            start == null ? null : "from " + start,
                            end == null ? null : "until " + end)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(", "));
            return fromRoster ? words + " (roster)" : words;
        }
    }
}
