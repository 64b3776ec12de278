package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.facts.mapping.PartyDirectory;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** All that a utility and a supplier have sent each other, in order and linked up. It judges nothing. */
public final class Exchange {
    private final Mailbag mailbag;
    private final Partners partners;
    private final List<Message> messages;
    private final List<Part> parts;
    private final Map<String, List<Part>> byReference = new HashMap<>();
    private final Receipts receipts;
    private final Replies replies;
    private final Accounts accounts;

    /** Reads the files. With no supplier's DUNS, that of most transactions is taken. */
    public Exchange(
            List<ExchangedFile> files, UtilityProfile utility, @Nullable String supplier, PartyDirectory directory) {
        mailbag = new Mailbag(directory);
        files.forEach(mailbag::add);
        partners = new Partners(mailbag.messages(), utility, supplier);
        messages = Chronology.of(partners.messages());
        parts = messages.stream().flatMap(message -> Part.of(message).stream()).toList();
        for (Part part : parts) {
            String reference = part.message().reference();
            if (reference != null) {
                byReference
                        .computeIfAbsent(reference, none -> new ArrayList<>())
                        .add(part);
            }
        }
        receipts = new Receipts(messages);
        replies = new Replies(parts, byReference, receipts);
        accounts = new Accounts(parts, byReference, replies);
    }

    public List<Message> messages() {
        return messages;
    }

    public List<Dossier> dossiers() {
        return accounts.dossiers();
    }

    public Dossier dossier(String account) {
        return accounts.find(account);
    }

    /** For a scenario that has no account. */
    public Dossier everything() {
        return new Dossier(null, parts, List.of());
    }

    public @Nullable Message acknowledgmentOf(Message message) {
        return receipts.of(message);
    }

    /** The 824s and 814 responses that turn it down. */
    public List<Part> refusalsOf(Part part) {
        return replies.refusalsOf(part);
    }

    /** Whether any transaction has this id. */
    public boolean has(@Nullable String reference) {
        return reference != null && byReference.containsKey(reference);
    }

    /** Whether the part is under a number that is not, and never was, that of the dossier's account. */
    public boolean underAnotherNumber(Part part, Dossier dossier) {
        return part.account() != null
                && dossier.account() != null
                && !accounts.number(part).equals(dossier.account());
    }

    /** Whether the files show an enrollment or usage of the part's account. */
    public boolean knowsAccountOf(Part part) {
        return accounts.known(part);
    }

    public boolean hasEnrollments() {
        return accounts.anyEnrolled();
    }

    public @Nullable String supplier() {
        return partners.supplier();
    }

    public @Nullable String supplierName() {
        return partners.supplierName();
    }

    public List<String> warnings() {
        return Stream.concat(partners.warnings().stream(), mailbag.warnings().stream())
                .toList();
    }

    public List<String> unreadable() {
        return List.copyOf(mailbag.unreadable());
    }
}
