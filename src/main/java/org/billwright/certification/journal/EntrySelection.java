package org.billwright.certification.journal;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.apache.commons.lang3.Range;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.jspecify.annotations.Nullable;

/**
 * Entries of a journal, as a person names them. An entry is selected if any of the three names it.
 *
 * @param numbers each a number or a range, such as 5-20
 * @param files a pattern for the names of files, in which * is any text and ? any one character
 * @param rehearsal whether the rehearsal files are meant
 */
public record EntrySelection(List<String> numbers, @Nullable String files, boolean rehearsal) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    public EntrySelection {
        numbers = numbers.stream()
                .flatMap(typed -> Stream.of(StringUtils.split(typed.replaceAll("\\s*[-\u2013]\\s*", "-"), ", ")))
                .toList();
        if (numbers.isEmpty() && files == null && !rehearsal) {
            throw BillwrightException.invalid(
                    "Say what to withdraw: entries by number, files by name, or the rehearsal files.");
        }
    }

    /** A range passes over what cannot be withdrawn, while a single number is refused for it. */
    List<CertificationRecord.Entry> in(CertificationRecord record, Supplier<List<String>> rehearsalFiles) {
        List<Range<Integer>> ranges =
                numbers.stream().map(typed -> range(typed, record)).toList();
        List<String> rehearsed = rehearsal ? rehearsalFiles.get() : List.of();
        List<CertificationRecord.Entry> selected = record.current().stream()
                .filter(entry -> entry.number() > 1 && !(entry.event() instanceof CertificationEvent.Withdrawn))
                .filter(entry -> ranges.stream().anyMatch(range -> range.contains(entry.number()))
                        || (entry.event() instanceof CertificationEvent.FileAdded file
                                && (rehearsed.contains(file.sha256())
                                        || (files != null
                                                && FilenameUtils.wildcardMatch(
                                                        file.name(), files, IOCase.INSENSITIVE)))))
                .toList();
        if (selected.isEmpty()) {
            throw BillwrightException.notFound(
                    "No entry that still counts is among those named. The journal shows their numbers and names.");
        }
        return selected;
    }

    private static Range<Integer> range(String typed, CertificationRecord record) {
        Matcher range = RANGE.matcher(typed);
        if (!range.matches()) {
            throw BillwrightException.invalid(
                    "\"" + typed + "\" is neither an entry's number nor a range, such as 5-20.");
        }
        CertificationRecord.Entry first = record.entry(Integer.parseInt(range.group(1)));
        if (range.group(2) != null) {
            return Range.of(
                    first.number(),
                    record.entry(Integer.parseInt(range.group(2))).number());
        }
        if (first.number() == 1) {
            throw BillwrightException.invalid(
                    "Entry 1 opened the certification, and cannot be withdrawn. Amend its terms, or create another.");
        }
        if (first.event() instanceof CertificationEvent.Withdrawn) {
            throw BillwrightException.invalid("Entry " + first.number()
                    + " is itself a withdrawal. To restore what it withdrew, add that again.");
        }
        if (!record.current().contains(first)) {
            throw BillwrightException.conflict("Entry " + first.number() + " has been withdrawn already.");
        }
        return Range.is(first.number());
    }
}
