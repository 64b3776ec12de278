package org.billwright.certification.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Fingerprint;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.X12Reader;

/** Files that are offered to a certification. Each is copied first, so that what is graded is what is stored. */
final class UploadBatch implements AutoCloseable {
    private static final int MAX_NAMED = 3;

    private final TempFiles copies = TempFiles.forCertification();
    private final List<CertificationEvent.FileAdded> readable = new ArrayList<>();
    private final Map<String, Path> content = new HashMap<>();
    private final List<String> unreadable = new ArrayList<>();

    /** A zip stands for the files in it. Refuses files of which none can be read. */
    void addAll(List<ExchangedFile> files) {
        for (ExchangedFile file : files) {
            try {
                Optional<List<IncomingFile>> zipped = new ZipExpander(copies).expand(file.name(), file.path());
                if (zipped.isPresent()) {
                    for (IncomingFile entry : zipped.get()) {
                        add(entry);
                    }
                } else {
                    try (InputStream in = Files.newInputStream(file.path())) {
                        add(new ExchangedFile(file.name(), copies.copy(file.name(), in)));
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                unreadable.add(
                        file.name()
                                + ": The file cannot be read. Check that it exists, that it is whole and that you may open it.");
            }
        }
        if (readable.isEmpty()) {
            throw BillwrightException.invalid(Stream.concat(
                            unreadable.stream().limit(MAX_NAMED),
                            Stream.of("No X12 file could be read, so nothing was kept."))
                    .collect(Collectors.joining(" ")));
        }
    }

    /** The files whose bytes the record does not hold, each once. */
    List<CertificationEvent.FileAdded> newTo(CertificationRecord record) {
        Set<String> held = record.current(CertificationEvent.FileAdded.class).stream()
                .map(CertificationEvent.FileAdded::sha256)
                .collect(Collectors.toCollection(HashSet::new));
        return readable.stream().filter(file -> held.add(file.sha256())).toList();
    }

    /** By SHA-256. */
    Map<String, Path> content() {
        return content;
    }

    List<ExchangedFile> files() {
        return readable.stream()
                .map(file -> new ExchangedFile(file.name(), Objects.requireNonNull(content.get(file.sha256()))))
                .toList();
    }

    AddedFiles result(CertificationRecord before, Certification after) {
        List<CertificationEvent.FileAdded> added = newTo(before);
        List<CertificationEvent.FileAdded> repeats = new ArrayList<>(readable);
        added.forEach(repeats::remove);
        return new AddedFiles(after, names(added), names(repeats), List.copyOf(unreadable));
    }

    @Override
    public void close() {
        copies.close();
    }

    private void add(IncomingFile entry) throws IOException {
        if (entry instanceof IncomingFile.OnDisk copy) {
            add(new ExchangedFile(copy.place(), copy.file()));
        } else if (entry instanceof IncomingFile.Unreadable failed) {
            unreadable.add(failed.reason());
        }
    }

    private void add(ExchangedFile copy) throws IOException {
        Optional<String> fault = whyNotX12(copy.path());
        if (fault.isPresent()) {
            unreadable.add(copy.name() + ": " + fault.get());
        } else {
            String sha256 = Fingerprint.of(copy.path());
            readable.add(new CertificationEvent.FileAdded(FilenameUtils.getName(copy.name()), sha256));
            content.put(sha256, copy.path());
        }
    }

    private static Optional<String> whyNotX12(Path file) throws IOException {
        try (X12Reader reader = X12Reader.open(file)) {
            while (reader.hasNext()) {
                X12Event event = reader.next();
                if (event instanceof TransactionSet) {
                    break;
                }
                if (event instanceof X12Event.Notice notice && reader.unreadable()) {
                    return Optional.of(notice.fault().message());
                }
            }
            return Optional.empty();
        }
    }

    private static List<String> names(List<CertificationEvent.FileAdded> files) {
        return files.stream().map(CertificationEvent.FileAdded::name).toList();
    }
}
