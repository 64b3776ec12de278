package org.billwright.cli.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.billwright.cli.FailureHandler;
import org.billwright.cli.options.PathArguments;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;

/** The files that PATH arguments stand for, with each zip replaced by what it holds. Closing deletes those copies. */
final class UnzippedInputs implements AutoCloseable {
    private final List<TempFiles> open = new ArrayList<>();

    List<IncomingFile> filesOf(List<PathArguments.Input> inputs) {
        return inputs.stream().flatMap(input -> filesOf(input).stream()).toList();
    }

    @Override
    public void close() {
        open.forEach(TempFiles::close);
    }

    /** Each zip has the allowance of one upload, and one that passes it does not stop the other files. */
    private List<IncomingFile> filesOf(PathArguments.Input input) {
        TempFiles copies = TempFiles.forEvaluation(Limit.UPLOAD.get());
        open.add(copies);
        try {
            Files.newByteChannel(input.file()).close();
            return new ZipExpander(copies)
                    .expand(input.name(), input.file())
                    .map(entries -> entries.stream()
                            .map(entry -> entry.labelled(entry.name(), shown(input, entry)))
                            .toList())
                    .orElseGet(() -> List.of(new IncomingFile.OnDisk(input.name(), input.shown(), input.file())));
        } catch (IOException e) {
            return unreadable(input, input.shown() + " cannot be opened: " + FailureHandler.reason(e) + ".");
        } catch (BillwrightException failure) {
            copies.close();
            return unreadable(input, input.shown() + " cannot be unzipped. " + failure.getMessage());
        }
    }

    private static String shown(PathArguments.Input zip, IncomingFile entry) {
        boolean wholeZip =
                entry instanceof IncomingFile.Unreadable && entry.place().equals(zip.name());
        return wholeZip ? zip.shown() : entry.place() + " in " + zip.shown();
    }

    private static List<IncomingFile> unreadable(PathArguments.Input input, String reason) {
        return List.of(new IncomingFile.Unreadable(input.name(), input.shown(), reason));
    }
}
