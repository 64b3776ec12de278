package org.billwright.certification.mutation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.billwright.certification.generator.RehearsalFile;
import org.billwright.certification.generator.ScenarioFiles;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.FrameRow;

/** The rehearsal of one scenario, which passes, and what its plan says of each file. An established participant skips the enrollment. */
record Exchange(ScenarioList list, ScenarioFiles rehearsed, boolean established) {
    /** A changed copy of an exchange. */
    record Mutant(Exchange of, String kind, String place, List<String> files, boolean simulatedDates) {
        @Override
        public String toString() {
            return String.join(
                    " ", of.list.utility().id(), of.id() + (of.established ? ",established" : ""), place + ":", kind);
        }
    }

    static Stream<Exchange> of(ScenarioList list, ScenarioFiles rehearsed) {
        return Stream.of(new Exchange(list, rehearsed, false), new Exchange(list, rehearsed, true))
                .filter(exchange -> !exchange.established || list.plan().skipLeadIn());
    }

    String id() {
        return rehearsed.scenario().id();
    }

    List<RehearsalFile> files() {
        return rehearsed.files().stream()
                .filter(file -> !established
                        || row(file).kind() == null
                        || row(file).kind().request() != Kind.ENROLLMENT_REQUEST)
                .toList();
    }

    List<FrameRow> rows() {
        return rehearsed.scenario().paths().get(0).frames().stream()
                .filter(frame -> !frame.waived())
                .map(Frame::row)
                .toList();
    }

    /** The first frame that the file is sent for. */
    FrameRow row(RehearsalFile file) {
        return row(file.frames().get(0));
    }

    FrameRow row(String frame) {
        return rows().stream().filter(row -> row.id().equals(frame)).findFirst().orElseThrow();
    }

    /** Empty where the file has nothing that the edit changes. */
    Stream<Mutant> with(RehearsalFile file, String kind, UnaryOperator<FileText> edit) {
        return withEach(kind, file.name(), (other, text) -> other.equals(file) ? edit.apply(text) : text, false);
    }

    Stream<Mutant> withEach(
            String kind, String place, BiFunction<RehearsalFile, FileText, FileText> edit, boolean simulatedDates) {
        List<String> changed = files().stream()
                .map(file -> edit.apply(file, new FileText(file.text())).text())
                .toList();
        return changed.equals(files().stream().map(RehearsalFile::text).toList())
                ? Stream.empty()
                : Stream.of(new Mutant(this, kind, place, changed, simulatedDates));
    }
}
