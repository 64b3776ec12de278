package org.billwright.output.json;

import java.time.LocalDateTime;
import java.util.List;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.ScenarioFiles;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.jspecify.annotations.Nullable;

/** What a rehearsal holds, as the API and {@code --format json} give it. The files' text is left out. */
public record RehearsalJson(
        String utility,
        String plan,
        int phase,
        String utilityDuns,
        String supplierDuns,
        List<Played> scenarios,
        List<String> notes) {
    public record Played(String id, String title, @Nullable String account, List<File> files) {}

    /** Its {@code fault} is the acceptance check that it fails on purpose. */
    public record File(
            String path,
            List<String> frames,
            Role sender,
            String set,
            Kind kind,
            LocalDateTime sentAt,
            @Nullable String fault) {}

    public static RehearsalJson of(Rehearsal rehearsal) {
        ScenarioList list = rehearsal.list();
        return new RehearsalJson(
                list.utility().id(),
                list.plan().plan(),
                list.choices().phase(),
                rehearsal.utility(),
                rehearsal.supplier(),
                rehearsal.scenarios().stream().map(RehearsalJson::played).toList(),
                rehearsal.notes());
    }

    private static Played played(ScenarioFiles scenarioFiles) {
        return new Played(
                scenarioFiles.scenario().id(),
                scenarioFiles.scenario().title(),
                scenarioFiles.account(),
                scenarioFiles.files().stream()
                        .map(file -> new File(
                                scenarioFiles.path(file),
                                file.frames(),
                                file.sender(),
                                file.kind().set(),
                                file.kind(),
                                file.sentAt(),
                                file.fault()))
                        .toList());
    }
}
