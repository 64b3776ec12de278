package org.billwright.certification.rehearsal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.facts.Kind;
import org.jspecify.annotations.Nullable;

/**
 * All the files of one scenario, in sending order.
 *
 * @param account the one that plays the scenario; null where no transaction names one
 */
public record Exchange(Scenario scenario, @Nullable String account, List<RehearsalFile> files) {

    /** Where the file lies in a rehearsal's folder or zip. */
    public String path(RehearsalFile file) {
        return scenario.id() + "/" + file.name();
    }

    static Exchange play(Scenario scenario, Stage stage) {
        Mailroom mailroom = new Mailroom(stage);
        Map<String, Mailroom.Posted> posted = new HashMap<>();
        LocalDateTime previous = null;
        for (List<Frame> frames : stage.plot().interchanges()) {
            Frame first = frames.get(0);
            if (first.row().kind() == Kind.ACKNOWLEDGMENT) {
                first.row().target().stream()
                        .flatMap(target -> Stream.ofNullable(posted.get(target)))
                        .forEach(answered -> mailroom.acknowledge(answered, frames));
                continue;
            }
            LocalDateTime now = stage.timetable().sending(frames, previous);
            List<Document> documents = new ArrayList<>();
            for (Frame frame : frames) {
                for (Account account : stage.players(frame)) {
                    Document document = Composer.write(new Cue(stage, frame, account, now.toLocalDate()));
                    account.remember(frame, document);
                    documents.add(document);
                }
            }
            Mailroom.Posted sent = mailroom.send(frames, documents, now);
            frames.forEach(frame -> posted.put(frame.id(), sent));
            if (frames.stream().anyMatch(frame -> frame.row().acknowledged())) {
                mailroom.acknowledge(sent, frames);
            }
            previous = now;
        }
        List<RehearsalFile> files = mailroom.files();
        boolean named = files.stream()
                .anyMatch(file -> file.kind() != Kind.DELIVERY_REQUIREMENT && file.kind() != Kind.ACKNOWLEDGMENT);
        return new Exchange(scenario, named ? stage.own().customer().account() : null, files);
    }
}
