package org.billwright.certification.generator;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedAccount;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.ScenarioContext;
import org.billwright.certification.generator.sets.TransactionGenerator;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.facts.Kind;
import org.jspecify.annotations.Nullable;

/** All the files of one scenario, in sending order. The account is null where no transaction names one. */
public record ScenarioFiles(Scenario scenario, @Nullable String account, List<RehearsalFile> files) {

    /** Where the file lies in a rehearsal's folder or zip. */
    public String path(RehearsalFile file) {
        return scenario.id() + "/" + file.name();
    }

    static ScenarioFiles generate(Scenario scenario, ScenarioContext context) {
        InterchangePackager packager = new InterchangePackager(context);
        Map<String, InterchangePackager.PackagedInterchange> sentByFrame = new HashMap<>();
        LocalDateTime previous = null;
        for (List<Frame> frames : context.sequence().interchanges()) {
            Frame first = frames.get(0);
            if (first.row().kind() == Kind.ACKNOWLEDGMENT) {
                first.row().target().stream()
                        .flatMap(target -> Stream.ofNullable(sentByFrame.get(target)))
                        .forEach(answered -> packager.acknowledge(answered, frames));
                continue;
            }
            LocalDateTime now = context.calendar().sendTime(frames, previous);
            List<GeneratedTransaction> transactions = new ArrayList<>();
            for (Frame frame : frames) {
                for (GeneratedAccount account : context.accountsFor(frame)) {
                    GeneratedTransaction transaction =
                            TransactionGenerator.write(new FrameContext(context, frame, account, now.toLocalDate()));
                    account.add(frame, transaction);
                    transactions.add(transaction);
                }
            }
            InterchangePackager.PackagedInterchange sent = packager.send(frames, transactions, now);
            frames.forEach(frame -> sentByFrame.put(frame.id(), sent));
            if (frames.stream().anyMatch(frame -> frame.row().acknowledged())) {
                packager.acknowledge(sent, frames);
            }
            previous = now;
        }
        List<RehearsalFile> files = packager.files();
        boolean named = files.stream()
                .anyMatch(file -> file.kind() != Kind.DELIVERY_REQUIREMENT && file.kind() != Kind.ACKNOWLEDGMENT);
        return new ScenarioFiles(scenario, named ? context.own().customer().account() : null, files);
    }
}
