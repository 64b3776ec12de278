package org.billwright.certification.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.scenarios.Words;
import org.billwright.evaluation.SendingTimes;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Fingerprint;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Transaction;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.limits.Limit;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.X12Reader;

/** The transactions of some files, each once, with what is wrong with the files themselves. */
final class ParsedFiles {

    private static final int MAX_NAMED = 3;

    private final SendingTimes times;
    private final List<ExchangedTransaction> transactions = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final Set<String> unflagged = new LinkedHashSet<>();
    private final Set<String> copies = new LinkedHashSet<>();
    private final Set<String> rehearsalFiles = new TreeSet<>();
    private final List<String> damaged = new ArrayList<>();
    private final List<String> unreadable = new ArrayList<>();
    private long items;

    ParsedFiles(SendingTimes times) {
        this.times = times;
    }

    void add(ExchangedFile file) {
        try (X12Reader reader = X12Reader.openStrict(file.path())) {
            String sha256 = Fingerprint.of(file.path());
            Set<String> faults = new LinkedHashSet<>();
            while (reader.hasNext()) {
                X12Event event = reader.next();
                if (event instanceof TransactionSet set) {
                    add(file.name(), sha256, set);
                } else if (event instanceof X12Event.Notice notice
                        && (notice.fault().error() || reader.unreadable())) {
                    faults.add(file.name() + ": " + notice.fault().message());
                }
            }
            faults.stream().limit(MAX_NAMED).forEach((reader.unreadable() ? unreadable : damaged)::add);
        } catch (IOException | UncheckedIOException e) {
            unreadable.add(file.name() + ": The file cannot be read. Check that it exists and that you may open it.");
        }
    }

    private void add(String file, String sha256, TransactionSet set) {
        Transaction transaction = TransactionReader.read(set, times.parties()).orElse(null);
        LocalDateTime stamp = LocalDateTime.ofInstant(
                Objects.requireNonNullElse(times.of(set, transaction), Instant.EPOCH), MarketTime.ZONE);
        ExchangedTransaction exchanged =
                new ExchangedTransaction(transactions.size(), file, sha256, set, transaction, null, stamp, stamp);
        if (exchanged.rehearsal() || RehearsalNumbers.markAcknowledgment(exchanged)) {
            rehearsalFiles.add(sha256);
        }
        // Where a test system gives every file one control number, the 997s of two files may be the same to the byte.
        if (!(exchanged.transaction() instanceof Acknowledgment) && !seen.add(identity(exchanged))) {
            copies.add(file);
            return;
        }
        items += Math.max(1, exchanged.items().count() - 1);
        if (items > Limit.CERTIFICATION_ITEMS.count()) {
            throw BillwrightException.tooLarge(
                    "With " + file + " the files hold more than " + Limit.CERTIFICATION_ITEMS.count()
                            + " transactions and lines, which is far more than any"
                            + " test plan needs. Give only the test files.");
        }
        Interchange interchange = exchanged.interchange();
        if (interchange == null || !interchange.test()) {
            unflagged.add(file);
        }
        transactions.add(exchanged);
    }

    /** A second copy of a file is not a second sending, which would have new control numbers. */
    private static List<Object> identity(ExchangedTransaction exchanged) {
        FunctionalGroup group = exchanged.set().group();
        List<Object> envelope = group == null
                ? List.of()
                : List.of(
                        group.interchange().sender(),
                        group.interchange().control(),
                        exchanged.stamp(),
                        group.control());
        return List.of(
                envelope,
                exchanged.set().control(),
                exchanged.set().sound(),
                exchanged.set().strictErrors().isEmpty(),
                exchanged.set().body().segments());
    }

    List<ExchangedTransaction> transactions() {
        return transactions;
    }

    Set<String> rehearsalFiles() {
        return rehearsalFiles;
    }

    List<String> unreadable() {
        return unreadable;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(damaged);
        if (!unflagged.isEmpty()) {
            warnings.add("The test flag (ISA15 = T) is missing from " + some(unflagged)
                    + ". Such a file is graded all the same, but a partner's system may take it for production.");
        }
        if (!copies.isEmpty()) {
            warnings.add("Transactions in " + some(copies)
                    + " are exact copies of others, control numbers included, and count once.");
        }
        return warnings;
    }

    private static String some(Set<String> files) {
        return files.size() <= MAX_NAMED
                ? Words.all(List.copyOf(files))
                : files.stream().limit(MAX_NAMED).collect(Collectors.joining(", ")) + " and "
                        + (files.size() - MAX_NAMED) + " more";
    }
}
