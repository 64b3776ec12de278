package org.billwright.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.SentInterchange;
import org.billwright.ledger.history.EnvelopeHistory;
import org.billwright.ledger.history.EnvelopeHistory.RecordedFile;
import org.billwright.x12.Interchange;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.X12Reader;

/** Knows a recorded file again when a transfer has changed its line ends, its charset or the text around it. */
final class RefetchedFileDetector {
    private RefetchedFileDetector() {}

    /**
     * The SHA-256 of the recorded file that has the same interchanges and no other transactions. The file is read through
     * only if the ledger has its first interchange.
     */
    static Optional<String> originalOf(Path file, Interchange first, EnvelopeHistory envelopes) throws IOException {
        for (SentInterchange earlier : envelopes.numberedLike(first)) {
            RecordedFile recorded = earlier.digest().equals(first.digest())
                    ? envelopes.fileOf(earlier).orElse(null)
                    : null;
            if (recorded != null && holds(file, envelopes.digestsOfSameFile(earlier), recorded.transactions())) {
                return Optional.of(recorded.sha256());
            }
        }
        return Optional.empty();
    }

    /** Text that cannot be read may be a damaged interchange, which must not be passed over in silence. */
    private static boolean holds(Path file, List<String> digests, int transactions) throws IOException {
        List<String> found = new ArrayList<>();
        int count = 0;
        try (X12Reader reader = X12Reader.open(file)) {
            while (reader.hasNext()) {
                X12Event event = reader.next();
                if (event instanceof X12Event.InterchangeStart start) {
                    found.add(start.interchange().digest());
                } else if (event instanceof TransactionSet) {
                    count++;
                } else if (event instanceof X12Event.Notice notice
                        && notice.fault().error()
                        && notice.fault().kind() == SyntaxFaultKind.STRAY_DATA) {
                    return false;
                }
            }
        }
        return count == transactions && found.equals(digests);
    }
}
