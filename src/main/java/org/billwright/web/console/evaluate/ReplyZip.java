package org.billwright.web.console.evaluate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.output.FileNames;

/** The replies to the files of a run, in one download. Each is named after the file that it answers. */
final class ReplyZip {
    private ReplyZip() {}

    static void write(UploadRun run, OutputStream out) throws IOException {
        Set<String> written = new HashSet<>();
        Set<String> stems = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (UploadRun.File file : run.files()) {
                SubmissionResult result = file.evaluated();
                // The same bytes under two names have one result, whose replies must not be sent twice.
                if (result != null && written.add(result.record().evaluation().id())) {
                    String stem = freeStem(file.name(), stems);
                    for (DueReply due : DueReply.allOf(result.record())) {
                        Reply reply = due.reply();
                        zip.putNextEntry(new ZipEntry(FileNames.ofReply(stem, reply.set(), reply.part())));
                        due.writer().writeReply(reply, zip);
                    }
                }
            }
        }
    }

    /** Windows takes names that differ only in case for the same. */
    private static String freeStem(String name, Set<String> taken) {
        String stem = FileNames.stem(name);
        for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
            stem = FileNames.stem(name) + "-" + number;
        }
        return stem;
    }
}
