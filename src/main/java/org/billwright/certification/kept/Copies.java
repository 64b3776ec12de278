package org.billwright.certification.kept;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.facts.Refusal;
import org.billwright.ledger.ScratchFile;
import org.billwright.limits.Limit;

/** Temporary copies of exchanged files, within the limits of one certification. Closing deletes them. */
public final class Copies implements AutoCloseable {
    private final List<ScratchFile> copies = new ArrayList<>();
    private long bytesLeft = Limit.CERTIFICATION_MB.get() << 20;

    /** The files, with each zip replaced by copies of what it holds. */
    public List<ExchangedFile> unzipped(List<ExchangedFile> files) {
        return files.stream().flatMap(file -> unzipped(file).stream()).toList();
    }

    private List<ExchangedFile> unzipped(ExchangedFile file) {
        try {
            return Zips.holdsFiles(file.path()) ? entries(file.path()) : List.of(file);
        } catch (IOException e) {
            // The grader tries it too, and names it among the unreadable.
            return List.of(file);
        }
    }

    List<ExchangedFile> entries(Path zip) throws IOException {
        List<ExchangedFile> entries = new ArrayList<>();
        Zips.read(zip, (name, in) -> entries.add(copy(name, in)));
        return entries;
    }

    ExchangedFile copy(String name, InputStream in) throws IOException {
        ScratchFile copy = ScratchFile.create();
        copies.add(copy);
        // The sizes that a zip declares may be false, so what comes out of it is counted.
        try (OutputStream out = Files.newOutputStream(copy.path())) {
            bytesLeft -= IOUtils.copyLarge(in, out, 0, bytesLeft + 1);
        }
        if (bytesLeft < 0 || copies.size() > Limit.CERTIFICATION_ITEMS.count()) {
            Limit passed = bytesLeft < 0 ? Limit.CERTIFICATION_MB : Limit.CERTIFICATION_ITEMS;
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "With " + name + " there are more than " + passed.get() + (bytesLeft < 0 ? " MB" : " files")
                            + ", which no test plan needs, so none was taken. Give only the test files, or raise "
                            + passed.flag() + ".");
        }
        return new ExchangedFile(name, copy.path());
    }

    @Override
    public void close() {
        copies.forEach(ScratchFile::close);
    }
}
