package org.billwright.certification.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;

/** Rehearsals of the shipped utilities, and their files on disk. */
public final class Rehearsals {
    public static final List<String> EXAMPLES =
            List.of("example-ny", "example-ny-paygp", "example-pa", "example-pa-gas");

    /** The DUNS of the supplier that a rehearsal has unless it is given another. */
    public static final String SUPPLIER = "990000505";

    private Rehearsals() {}

    /** Each setting is column=value. */
    public static ScenarioList list(String utility, Choices choices, String... settings) {
        RuleSet ruleSet = RuleSet.shipped();
        return new ScenarioSelector(ruleSet.rules(), ruleSet.tables())
                .list(
                        ruleSet.tables()
                                .utilities()
                                .with(Overrides.parse(List.of(settings)))
                                .byId(utility),
                        choices);
    }

    public static Rehearsal of(ScenarioList list, String... only) {
        return of(list, starting(RehearsalOptions.DEFAULT_START, only));
    }

    public static Rehearsal of(ScenarioList list, RehearsalOptions options) {
        return new RehearsalGenerator(Tables.shipped()).rehearse(list, options);
    }

    public static RehearsalOptions starting(LocalDate start, String... only) {
        RehearsalOptions usual = RehearsalOptions.DEFAULT;
        return new RehearsalOptions(
                List.of(only), start, usual.utility(), usual.supplier(), Map.of(), usual.accountPrefix(), usual.run());
    }

    /** Every file of the rehearsal, in sending order within each scenario. */
    public static List<ExchangedFile> save(Rehearsal rehearsal, Path folder) {
        RehearsalFolder.save(rehearsal, folder, false);
        return rehearsal.scenarios().stream()
                .flatMap(scenarioFiles -> files(scenarioFiles, folder).stream())
                .toList();
    }

    /** The same files with other ids, as two real systems might have numbered them. */
    public static List<ExchangedFile> renumbered(List<ExchangedFile> files) throws IOException {
        for (ExchangedFile file : files) {
            Files.writeString(
                    file.path(), Files.readString(file.path()).replaceAll("\\*([A-Z]{2})(\\d{15})\\b", "*$1-$2"));
        }
        return files;
    }

    /** A grading in which the lead-in frames are owed too. */
    static GradingRequest endToEnd(ScenarioList list, List<ExchangedFile> files, String... only) {
        return new GradingRequest(list, files, List.of(only), Map.of(), List.of(), null, true, false);
    }

    static List<ExchangedFile> files(ScenarioFiles scenarioFiles, Path folder) {
        return scenarioFiles.files().stream()
                .map(scenarioFiles::path)
                .map(path -> new ExchangedFile(path, folder.resolve(path)))
                .toList();
    }
}
