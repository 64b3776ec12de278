package org.billwright.app;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.RehearsalGenerator;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.certification.grading.EvidenceFile;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;

/** Certification that keeps nothing: which scenarios apply, files to rehearse them with, and grades for files at hand. */
public final class ScenarioService {
    private final Supplier<RuleSet> inForce;

    ScenarioService(Supplier<RuleSet> inForce) {
        this.inForce = inForce;
    }

    public Utilities utilities(Overrides overrides) {
        return inForce.get().tables().utilities().with(overrides);
    }

    public ScenarioList list(ScenarioRequest request) {
        return list(inForce.get(), request);
    }

    /** For a utility that need not have a row. */
    public ScenarioList list(UtilityProfile utility, Choices choices) {
        return new ScenarioSelector(inForce.get()).list(utility, choices);
    }

    /** What a supplier still owes once it is certified with another utility, to which no override applies. */
    public Comparison compare(ScenarioRequest request, String certifiedWith) {
        RuleSet ruleSet = inForce.get();
        return new ScenarioSelector(ruleSet)
                .compare(
                        utility(ruleSet, request), ruleSet.tables().utilities().byId(certifiedWith), request.choices());
    }

    public Comparison compare(UtilityProfile utility, UtilityProfile certifiedWith, Choices choices) {
        return new ScenarioSelector(inForce.get()).compare(utility, certifiedWith, choices);
    }

    public Rehearsal rehearse(ScenarioRequest request, RehearsalOptions options) {
        RuleSet ruleSet = inForce.get();
        return new RehearsalGenerator(ruleSet.tables()).rehearse(list(ruleSet, request), options);
    }

    /** A zip stands for the files in it. Why one of those cannot be read is told to {@code warnings}. */
    public Grades grade(GradingRequest request, Consumer<String> warnings) {
        try (TempFiles copies = TempFiles.forCertification()) {
            List<ExchangedFile> files = unzipped(request.files(), new ZipExpander(copies), warnings);
            return new Grader(inForce.get()).grade(request.withFiles(files));
        }
    }

    /** The files as {@link #grade} takes them, less those that cannot be read. */
    public List<EvidenceFile> evidence(List<ExchangedFile> given) {
        try (TempFiles copies = TempFiles.forCertification()) {
            return unzipped(given, new ZipExpander(copies), warning -> {}).stream()
                    .filter(file -> Files.isReadable(file.path()))
                    .map(file -> new EvidenceFile(file.name(), Uncheck.apply(Files::readAllBytes, file.path())))
                    .toList();
        }
    }

    private static List<ExchangedFile> unzipped(
            List<ExchangedFile> given, ZipExpander zips, Consumer<String> warnings) {
        List<ExchangedFile> files = new ArrayList<>();
        for (ExchangedFile file : given) {
            for (IncomingFile entry : zips.filesIn(file.name(), file.path())) {
                if (entry instanceof IncomingFile.OnDisk copy) {
                    files.add(new ExchangedFile(copy.place(), copy.file()));
                } else if (entry instanceof IncomingFile.Unreadable failed) {
                    warnings.accept(failed.reason());
                    // Given the zip in its place, the grader counts it among the files that it could not read.
                    files.add(new ExchangedFile(failed.place(), file.path()));
                }
            }
        }
        return files;
    }

    private static ScenarioList list(RuleSet ruleSet, ScenarioRequest request) {
        return new ScenarioSelector(ruleSet).list(utility(ruleSet, request), request.choices());
    }

    private static UtilityProfile utility(RuleSet ruleSet, ScenarioRequest request) {
        return ruleSet.tables().utilities().with(request.overrides()).byId(request.utility());
    }

    /** A utility's id, the cells that replace those of its row, and what the supplier wants to test. */
    public record ScenarioRequest(String utility, Overrides overrides, Choices choices) {}
}
