package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.evaluation.SendingTimes;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** All that a utility and a supplier have sent each other, in order and linked up. It decides nothing. */
public final class PartnerExchange {
    private final ParsedFiles parsed;
    private final TradingPartners partners;
    private final List<ExchangedTransaction> transactions;
    private final List<TransactionPart> parts;
    private final Map<String, List<TransactionPart>> byReference = new HashMap<>();
    private final EnvelopeIds envelopeIds;
    private final AcknowledgmentIndex acknowledgments;
    private final ReplyIndex replies;
    private final AccountGrouper grouper;

    /**
     * Reads the files.
     *
     * @param supplier its DUNS; null for the supplier that most transactions name
     * @param simulatedDates whether the dates inside the transactions count, rather than their envelopes' stamps
     */
    public PartnerExchange(
            List<ExchangedFile> files,
            UtilityProfile utility,
            @Nullable String supplier,
            PartyLookup parties,
            boolean simulatedDates) {
        parsed = new ParsedFiles(new SendingTimes(parties, utility));
        files.forEach(parsed::add);
        partners = new TradingPartners(parsed.transactions(), utility, supplier);
        transactions = TransactionOrder.of(
                simulatedDates ? SimulatedDates.apply(partners.transactions()) : partners.transactions());
        envelopeIds = new EnvelopeIds(partners, transactions);
        parts = transactions.stream()
                .flatMap(exchanged -> TransactionPart.of(exchanged).stream())
                .toList();
        for (TransactionPart part : parts) {
            String reference = part.exchanged().reference();
            if (reference != null) {
                byReference
                        .computeIfAbsent(reference, none -> new ArrayList<>())
                        .add(part);
            }
        }
        acknowledgments = new AcknowledgmentIndex(transactions, envelopeIds);
        replies = new ReplyIndex(parts, byReference, acknowledgments);
        grouper = new AccountGrouper(parts, byReference, replies);
    }

    public List<ExchangedTransaction> transactions() {
        return transactions;
    }

    public List<ExchangedTransaction> inEvaluationOrder() {
        return EvaluationOrder.of(transactions);
    }

    public EnvelopeIds envelopeIds() {
        return envelopeIds;
    }

    /** The SHA-256 of each file that {@code rehearse} wrote, whichever supplier it is for. */
    public List<String> rehearsalFiles() {
        return List.copyOf(parsed.rehearsalFiles());
    }

    public TradingPartners partners() {
        return partners;
    }

    public AccountGrouper accounts() {
        return grouper;
    }

    /** For a scenario that has no account. */
    public AccountTraffic everything() {
        return new AccountTraffic(null, parts, List.of());
    }

    public @Nullable ExchangedTransaction acknowledgmentOf(ExchangedTransaction exchanged) {
        return acknowledgments.of(exchanged);
    }

    /** The 824s and 814 responses that turn it down. */
    public List<TransactionPart> rejectionsOf(TransactionPart part) {
        return replies.rejectionsOf(part);
    }

    /** Whether any transaction has this id. */
    public boolean has(@Nullable String reference) {
        return reference != null && byReference.containsKey(reference);
    }

    /** Whether the part is under a number that is not, and never was, that of this account. */
    public boolean underAnotherNumber(TransactionPart part, AccountTraffic traffic) {
        return part.account() != null
                && traffic.account() != null
                && !grouper.number(part).equals(traffic.account());
    }

    public List<String> warnings() {
        return Stream.concat(partners.warnings().stream(), parsed.warnings().stream())
                .toList();
    }

    public List<String> unreadable() {
        return List.copyOf(parsed.unreadable());
    }
}
