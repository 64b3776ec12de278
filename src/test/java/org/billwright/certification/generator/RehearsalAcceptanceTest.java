package org.billwright.certification.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The acceptance rules find nothing wrong with a rehearsal but the faults that its plan asks for. */
class RehearsalAcceptanceTest {
    /** From the plans' worksheets: scenario, frame and the check that the frame fails on purpose. */
    private static final Map<String, List<String>> FAULTS = Map.of(
            "ny",
            List.of(
                    "RRI007 F4 usage-reference",
                    "RRI008 F4 account-unknown",
                    "RRI011 F5 advisement-total",
                    "RRI016 F5 advisement-total",
                    "BRI012 F4 usage-reference",
                    "BRI013 F4 invoice-total",
                    "BRI014 F4 bill-window",
                    "ASG005 F9 assignment-invoice",
                    "ASG006 F5 account-unknown",
                    "RA004 F5 account-unknown",
                    "RA005 F6 duplicate"),
            "pa",
            List.of(),
            "dual-rate-ready",
            List.of("B.101 F5c account-unknown"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("org.billwright.certification.generator.RehearsalVariants#SAMPLE")
    void onlyTheDeliberateFaultsAreFound(RehearsalVariants.Variant variant) throws IOException {
        Rehearsal rehearsal = variant.rehearse();
        List<String> written = rehearsal.scenarios().stream()
                .map(scenarioFiles -> scenarioFiles.scenario().id())
                .toList();
        List<String> deliberate = FAULTS.get(rehearsal.list().plan().plan()).stream()
                .filter(fault -> written.contains(fault.split(" ", -1)[0]))
                .toList();

        Map<String, String> found = evaluate(rehearsal, variant);

        // Where the utility's row leaves the bill window blank, no invoice can be known to be late.
        assertThat(found.keySet())
                .containsAll(deliberate.stream()
                        .filter(fault -> !(variant.blankCells() && fault.endsWith("bill-window")))
                        .toList());
        found.keySet().removeAll(deliberate);
        found.keySet()
                .removeAll(rehearsal.scenarios().stream()
                        .flatMap(scenarioFiles -> scenarioFiles.files().stream()
                                .filter(file -> file.text().contains("TED*"))
                                .map(file -> name(scenarioFiles, file) + " partner-reject"))
                        .toList());
        assertThat(found).isEmpty();
        assertThat(rehearsal.scenarios().stream()
                        .flatMap(scenarioFiles -> scenarioFiles.files().stream()
                                .filter(file -> file.fault() != null)
                                .map(file -> name(scenarioFiles, file) + " " + file.fault())))
                .containsExactlyElementsOf(deliberate);
    }

    /** The message of each finding, by its name. All scenarios share one history, as they would in a partner's system. */
    private Map<String, String> evaluate(Rehearsal rehearsal, RehearsalVariants.Variant variant) throws IOException {
        // A sample of phase 1 stands alone, so what it refers to is rightly absent.
        boolean samples = variant.choices().phase() == 1;
        List<String> settings = Stream.concat(
                        variant.settings().stream(), Stream.of(samples ? "history=partial" : "history=complete"))
                .toList();
        EvaluationOptions options =
                new EvaluationOptions(variant.utility(), null, null, Overrides.parse(settings), false, null);
        List<String> frameOfTransaction = new ArrayList<>();
        StringBuilder all = new StringBuilder();
        for (ScenarioFiles scenarioFiles : rehearsal.scenarios()) {
            for (RehearsalFile file : scenarioFiles.files()) {
                all.append(file.text());
                file.text()
                        .lines()
                        .filter(line -> line.startsWith("ST*"))
                        .forEach(start -> frameOfTransaction.add(name(scenarioFiles, file)));
            }
        }
        Submission submission = new Submission("all.x12", Files.writeString(folder.resolve("all.x12"), all), options);
        Map<String, String> found = new LinkedHashMap<>();
        try (Ledger ledger = Ledger.scratch()) {
            EvaluationRecord evaluated = new Evaluator(RuleSet::shipped, Clock.systemUTC())
                    .evaluate(ledger, submission, EvaluationListener.NONE)
                    .record();
            assertThat(evaluated.evaluation().findings()).isEmpty();
            assertThat(evaluated.transactions()).hasSameSizeAs(frameOfTransaction);
            for (TransactionResult transaction : evaluated.transactions()) {
                transaction.findings().stream()
                        .filter(finding -> finding.outcome() != Outcome.NOT_CHECKED
                                || !(samples || variant.blankCells() || needsRoster(finding)))
                        .forEach(finding -> found.put(
                                frameOfTransaction.get(transaction.ordinal() - 1) + " " + finding.check(),
                                finding.message()));
            }
        }
        return found;
    }

    private static boolean needsRoster(Finding finding) {
        return finding.check().equals("enrollment-account");
    }

    private static String name(ScenarioFiles scenarioFiles, RehearsalFile file) {
        return scenarioFiles.scenario().id() + " " + String.join("+", file.frames());
    }
}
