package org.billwright.certification.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.rules.Rules;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;

/** Asks the shipped rules about an example utility, with some of its cells changed. */
public final class ExampleScenarios {
    public static final ScenarioSelector SCENARIOS = new ScenarioSelector(Rules.shipped(), Tables.shipped());

    private ExampleScenarios() {}

    public static UtilityProfile utility(String id, String... cells) {
        return Tables.shipped()
                .utilities()
                .with(Overrides.parse(List.of(cells)))
                .byId(id);
    }

    public static ScenarioList about(String id, String... cells) {
        return about(Choices.DEFAULT, id, cells);
    }

    public static ScenarioList about(Choices choices, String id, String... cells) {
        return SCENARIOS.list(utility(id, cells), choices);
    }

    public static List<String> with(Applicability answer, ScenarioList list) {
        return list.scenarios().stream()
                .filter(scenario -> scenario.applicability() == answer)
                .map(Scenario::id)
                .toList();
    }

    /** Spells out a list in which RRI001..3 stands for RRI001, RRI002 and RRI003, and 04a..c for 04a, 04b and 04c. */
    public static List<String> ids(String list) {
        List<String> ids = new ArrayList<>();
        for (String item :
                list == null || list.isBlank() ? new String[0] : list.strip().split("\\s+", -1)) {
            String[] ends = item.split("\\.\\.", -1);
            String last = ends[ends.length - 1];
            if (ends.length == 1) {
                ids.add(item);
                continue;
            }
            String stem = ends[0].substring(0, ends[0].length() - last.length());
            String first = ends[0].substring(stem.length());
            if (Character.isLetter(last.charAt(0))) {
                IntStream.rangeClosed(first.charAt(0), last.charAt(0)).forEach(letter -> ids.add(stem + (char) letter));
            } else {
                IntStream.rangeClosed(Integer.parseInt(first), Integer.parseInt(last))
                        .forEach(number -> ids.add(stem + ("%0" + last.length() + "d").formatted(number)));
            }
        }
        return ids;
    }
}
