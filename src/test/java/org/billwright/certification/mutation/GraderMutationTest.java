package org.billwright.certification.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.generator.RehearsalVariants;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.TestFiles;
import org.billwright.rules.RuleSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Changes one thing in an exchange that passes. What the plan cares about must stop the pass, and nothing else may. A seeded sample
 * with every kind of change runs by default, and all of them with -Dbillwright.exhaustive=true. {@code RehearsalRemovalTest} takes
 * out frames, subjects and faults.
 */
class GraderMutationTest {
    private static final long SEED = Long.getLong("billwright.seed", 820_568_248);
    private static final int SAMPLE_OF_EACH_KIND = 3;

    private static final List<Exchange> EXCHANGES = RehearsalVariants.EVERY_FRAME.stream()
            .map(RehearsalVariants.Variant::rehearse)
            .flatMap(rehearsal -> rehearsal.scenarios().stream().flatMap(files -> Exchange.of(rehearsal.list(), files)))
            .toList();

    private final Grader grader = new Grader(RuleSet.shipped());
    private final Random random = new Random(SEED);

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> whatThePlanCaresAboutStopsThePass() {
        return tests(
                exchange -> HarmfulChanges.of(exchange, random),
                grade -> assertThat(grade.status().settled()).isFalse());
    }

    @TestFactory
    Stream<DynamicTest> whatThePlanLeavesOpenStillPasses() {
        return tests(
                HarmlessChanges::of,
                grade -> assertThat(grade.status())
                        .as(() -> TestFiles.findings(grade))
                        .isEqualTo(Status.PASSED));
    }

    private Stream<DynamicTest> tests(
            Function<Exchange, Stream<Exchange.Mutant>> changes, Consumer<ScenarioGrade> expectation) {
        List<Exchange.Mutant> mutants =
                EXCHANGES.stream().flatMap(changes).collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(mutants, random);
        Map<String, Integer> taken = new HashMap<>();
        return mutants.stream()
                .filter(mutant -> RehearsalVariants.EXHAUSTIVE
                        || taken.merge(mutant.kind(), 1, Integer::sum) <= SAMPLE_OF_EACH_KIND)
                .map(mutant -> DynamicTest.dynamicTest(mutant.toString(), () -> expectation.accept(grade(mutant))));
    }

    private ScenarioGrade grade(Exchange.Mutant mutant) throws IOException {
        Exchange exchange = mutant.of();
        Path file = Files.writeString(folder.resolve("exchange.x12"), String.join("", mutant.files()));
        return grader.grade(new GradingRequest(
                        exchange.list(),
                        List.of(new ExchangedFile("exchange.x12", file)),
                        List.of(exchange.id()),
                        Map.of(),
                        List.of(),
                        Rehearsals.SUPPLIER,
                        !exchange.established(),
                        mutant.simulatedDates()))
                .byId(exchange.id());
    }
}
