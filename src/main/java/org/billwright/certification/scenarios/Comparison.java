package org.billwright.certification.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.tables.plans.Setting;
import org.jspecify.annotations.Nullable;

/** What a supplier that is certified with one utility still owes another, scenario by scenario. */
public record Comparison(
        String utility,
        String plan,
        int phase,
        String certifiedWith,
        List<Entry> scenarios,
        List<Question> questions,
        List<String> notes) {

    /** How far the earlier certification goes towards one scenario. */
    public enum Gap implements Labelled {
        OWED,
        /** It was tested there, but this utility asks for more, or for another way. */
        DIFFERS,
        /** A blank cell of either utility hides the answer. */
        UNDETERMINED,
        OPTIONAL,
        COVERED,
        EXCLUDED
    }

    public record Entry(String id, String title, Applicability applicability, Gap gap, String reason) {}

    /** Both lists must be for the same choices. */
    static Comparison of(ScenarioList owed, ScenarioList passed) {
        String there = passed.utility().id();
        boolean samePlan = owed.plan().plan().equals(passed.plan().plan());
        List<Entry> entries = owed.scenarios().stream()
                .map(scenario -> entry(scenario, samePlan ? passed.byId(scenario.id()) : null, there))
                .toList();
        List<String> notes = new ArrayList<>();
        notes.add(
                samePlan
                        ? "Whether a test passed with " + there + " is waived is for "
                                + owed.utility().id() + " to decide."
                        : there + " follows the plan " + passed.plan().plan()
                                + ", so none of its tests carries over, even where an id is the same.");
        owed.commodities().stream()
                .filter(commodity -> samePlan && !passed.commodities().contains(commodity))
                .forEach(commodity ->
                        notes.add("Nothing was tested for " + commodity.words() + " service with " + there + "."));
        if (samePlan && !passed.questions().isEmpty()) {
            notes.add("The row of " + there + " leaves these blank: "
                    + Words.all(
                            passed.questions().stream().map(Question::column).toList()) + ".");
        }
        return new Comparison(
                owed.utility().id(),
                owed.plan().plan(),
                owed.choices().phase(),
                there,
                entries,
                owed.questions(),
                notes);
    }

    private static Entry entry(Scenario here, @Nullable Scenario earlier, String there) {
        if (here.applicability() != Applicability.REQUIRED) {
            return entry(here, Gap.valueOf(here.applicability().name()), here.reason());
        }
        if (earlier == null) {
            return entry(here, Gap.OWED, "It is not in the plan that " + there + " follows.");
        }
        return switch (earlier.applicability()) {
            case EXCLUDED, OPTIONAL -> entry(here, Gap.OWED, "At " + there + ", " + earlier.reason());
            case UNDETERMINED -> entry(here, Gap.UNDETERMINED, "At " + there + ", " + earlier.reason());
            case REQUIRED -> compared(here, earlier, there);
        };
    }

    /** One path is enough on either side, so the supplier is credited with whichever leaves it least to do. */
    private static Entry compared(Scenario here, Scenario earlier, String there) {
        List<String> untested = here.paths().stream()
                .flatMap(path -> earlier.paths().stream().map(passed -> untested(path, passed)))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        List<String> unsure = here.frames().stream()
                .filter(frame -> !frame.waived() && dependsOnBlankCell(frame, earlier))
                .map(Frame::id)
                .distinct()
                .toList();
        if (!unsure.isEmpty()) {
            return entry(
                    here,
                    Gap.UNDETERMINED,
                    "It is required at " + there + " too, but " + Words.all(unsure)
                            + " cannot be compared while a cell is blank.");
        }
        return untested.isEmpty()
                ? entry(here, Gap.COVERED, "It is required at " + there + " too, with all that is asked here.")
                : entry(here, Gap.DIFFERS, "The test with " + there + " did not include " + Words.all(untested) + ".");
    }

    /** A frame that is open here is no doubt if it was tested there with all that it could come to ask. */
    private static boolean dependsOnBlankCell(Frame frame, Scenario earlier) {
        return earlier.frames().stream()
                .filter(before -> before.row().equals(frame.row()) && !before.waived())
                .findFirst()
                .map(before -> before.open()
                        || (frame.open() && !frame.row().conditions().stream().allMatch(before::asks)))
                .orElse(frame.open());
    }

    private static List<String> untested(ScenarioPath path, ScenarioPath passed) {
        List<String> untested = new ArrayList<>();
        for (Frame frame : path.frames().stream()
                .filter(frame -> !frame.waived() && !frame.open())
                .toList()) {
            Frame before = passed.frame(frame.id())
                    .filter(same -> same.row().equals(frame.row()) && !same.waived())
                    .orElse(null);
            Setting onlyWhen = frame.row().onlyWhen();
            if (before == null) {
                untested.add(
                        frame.id() + ", the " + frame.transaction() + (onlyWhen == null ? "" : " for " + onlyWhen));
            } else {
                frame.conditions().stream()
                        .filter(condition -> !before.conditions().contains(condition))
                        .forEach(condition -> untested.add(condition.meaning() + " in " + frame.id()));
            }
        }
        return untested;
    }

    private static Entry entry(Scenario scenario, Gap gap, String reason) {
        return new Entry(scenario.id(), scenario.title(), scenario.applicability(), gap, reason);
    }
}
