package org.billwright.certification.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.facts.Conclusion;
import org.billwright.certification.scenarios.facts.Conclusion.Ground;
import org.billwright.certification.scenarios.facts.Conclusion.OpenDetail;
import org.billwright.certification.scenarios.facts.Conclusion.Ruling;
import org.billwright.certification.scenarios.facts.Conclusion.Run;
import org.billwright.certification.scenarios.facts.Conclusion.Waiver;
import org.billwright.facts.BillOption;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.Tables;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.ScenarioRow;

/** What the rules concluded about one scenario, and how that reads. */
record ApplicabilityResult(ScenarioRow row, List<FrameRow> frameRows, List<Conclusion> conclusions) {
    Scenario scenario(Tables tables) {
        List<Ground> grounds = grounds();
        List<Frame> frames = frames(ConditionRow.in(tables));
        List<String> instead = tables.rows(ScenarioRow.TABLE).stream()
                .filter(other ->
                        all(Ground.class).anyMatch(ground -> ground.row().givesWayTo(other)))
                .map(ScenarioRow::id)
                .toList();
        List<BillOption> runs = all(Run.class).map(Run::billOption).sorted().toList();
        return new Scenario(
                row,
                applicability(),
                row.id() + " is " + applicability().label() + ": " + why(grounds) + ".",
                grounds.isEmpty()
                        ? row.ref()
                        : grounds.get(grounds.size() - 1).row().ref(),
                instead,
                frames,
                ScenarioPath.all(frames, runs.isEmpty() ? row.runsAs() : runs));
    }

    Applicability applicability() {
        return ruling().applicability();
    }

    /** The blank columns on which the answer depends. */
    Stream<String> decidingBlankColumns() {
        return applicability() == Applicability.UNDETERMINED
                ? grounds().stream()
                        .flatMap(ground -> Stream.ofNullable(ground.row().column()))
                : Stream.empty();
    }

    /** The blank columns on which a frame or a condition depends. */
    Stream<String> detailBlankColumns() {
        return applicability() == Applicability.EXCLUDED
                ? Stream.empty()
                : all(OpenDetail.class).map(detail -> detail.setting().column());
    }

    private Ruling ruling() {
        List<Ruling> rulings = all(Ruling.class).toList();
        if (rulings.size() != 1) {
            throw BillwrightException.invalid("The applicability rules gave " + rulings.size() + " answers for "
                    + row.id() + ". They must give one: compare them with the shipped applicability.drl.");
        }
        return rulings.get(0);
    }

    /** In the table's order. One is enough to exclude a scenario. */
    private List<Ground> grounds() {
        return ruling().grounds().stream()
                .sorted(Comparator.comparingInt(
                                (Ground ground) -> ground.row().ref().row())
                        .thenComparing(Ground::tests))
                .limit(applicability() == Applicability.EXCLUDED ? 1 : Long.MAX_VALUE)
                .toList();
    }

    private static String why(List<Ground> grounds) {
        if (grounds.isEmpty()) {
            return "it is in the plan, and no condition leaves it out";
        }
        Map<String, List<String>> testsByCause = grounds.stream()
                .collect(Collectors.groupingBy(
                        Ground::because, LinkedHashMap::new, Collectors.mapping(Ground::tests, Collectors.toList())));
        return testsByCause.entrySet().stream()
                .map(cause -> {
                    String tests = Words.all(cause.getValue().stream()
                            .filter(words -> !words.isEmpty())
                            .toList());
                    return tests.isEmpty()
                            ? cause.getKey().replaceFirst("^and ", "")
                            : "it tests " + tests + ", " + cause.getKey();
                })
                .collect(Collectors.joining("; "));
    }

    /** Of a frame's alternatives, those that are waived are listed only when all of them are. */
    private List<Frame> frames(List<ConditionRow> conditions) {
        List<Frame> frames =
                frameRows.stream().map(frame -> frame(frame, conditions)).toList();
        Set<String> settled = frames.stream()
                .filter(frame -> !frame.waived())
                .map(Frame::id)
                .collect(Collectors.toCollection(HashSet::new));
        return frames.stream()
                .filter(frame -> !frame.waived() || settled.add(frame.id()))
                .toList();
    }

    private Frame frame(FrameRow frame, List<ConditionRow> conditions) {
        List<Waiver> waivers =
                all(Waiver.class).filter(waiver -> waiver.frame().equals(frame)).toList();
        List<OpenDetail> open = all(OpenDetail.class)
                .filter(detail -> detail.frame().equals(frame))
                .toList();
        List<ConditionRow> asked = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Condition condition : frame.conditions()) {
            ConditionRow meaning = conditions.stream()
                    .filter(known -> known.condition() == condition)
                    .findFirst()
                    .orElseThrow();
            Stream.concat(
                            waivers.stream()
                                    .filter(waiver -> waiver.condition() == condition)
                                    .map(Waiver::reason),
                            open.stream()
                                    .filter(detail -> detail.condition() == condition)
                                    .map(detail -> "it needs " + detail.setting() + ", and that cell is blank"))
                    .findFirst()
                    .ifPresentOrElse(
                            reason -> remarks.add("It need not show " + meaning.meaning() + ": " + reason + "."),
                            () -> asked.add(meaning));
        }
        open.stream()
                .filter(detail -> detail.condition() == null)
                .forEach(detail -> remarks.add("It applies where " + detail.setting() + ", and that cell is blank."));
        String waiver = waivers.stream()
                .filter(whole -> whole.condition() == null)
                .map(whole -> "Waived: " + whole.reason() + ".")
                .findFirst()
                .orElse(null);
        boolean alone = frameRows.stream()
                        .filter(other -> other.id().equals(frame.id()))
                        .count()
                == 1;
        boolean unsure = alone && open.stream().anyMatch(detail -> detail.condition() == null);
        return new Frame(
                frame, List.copyOf(asked), frame.optional() || unsure, !open.isEmpty(), waiver, List.copyOf(remarks));
    }

    private <T extends Conclusion> Stream<T> all(Class<T> type) {
        return conclusions.stream().filter(type::isInstance).map(type::cast);
    }
}
