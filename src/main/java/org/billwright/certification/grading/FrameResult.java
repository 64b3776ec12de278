package org.billwright.certification.grading;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Observation;
import org.billwright.certification.grading.facts.Observation.Begun;
import org.billwright.certification.grading.facts.Observation.Faulty;
import org.billwright.certification.grading.facts.Observation.Grade;
import org.billwright.certification.grading.facts.Observation.Objection;
import org.billwright.certification.grading.facts.Observation.Outstanding;
import org.billwright.certification.grading.facts.Observation.Remark;
import org.billwright.certification.grading.facts.Observation.Resent;
import org.billwright.certification.grading.facts.Observation.Unlike;
import org.billwright.certification.grading.facts.Observation.Unrelated;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;

/** The rules' observations on one candidate, gathered. */
record FrameResult(
        Status status,
        boolean related,
        boolean alike,
        boolean meant,
        @Nullable String found,
        @Nullable Turn next,
        List<String> problems,
        List<String> remarks,
        boolean faulty,
        List<String> faultCodes,
        boolean resent) {

    static FrameResult of(Demand demand, List<Observation> observations) {
        Grade grade = all(observations, Grade.class)
                .findFirst()
                .orElseThrow(() -> BillwrightException.invalid(
                        "The frame rules gave no grade. Compare them with the shipped frame-grades.drl."));
        return new FrameResult(
                grade.status(),
                !any(observations, Unrelated.class),
                !any(observations, Unlike.class),
                all(observations, Begun.class).anyMatch(begun -> demand.asks(begun.condition()))
                        && !any(observations, Unlike.class),
                grade.found(),
                grade.next(),
                Stream.concat(
                                all(observations, Objection.class).map(Objection::problem),
                                all(observations, Outstanding.class).map(Outstanding::problem))
                        .distinct()
                        .toList(),
                all(observations, Remark.class).map(Remark::text).distinct().toList(),
                any(observations, Faulty.class),
                all(observations, Faulty.class)
                        .map(Faulty::code)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                any(observations, Resent.class));
    }

    private static boolean any(List<Observation> observations, Class<? extends Observation> type) {
        return observations.stream().anyMatch(type::isInstance);
    }

    private static <T> Stream<T> all(List<Observation> observations, Class<T> type) {
        return observations.stream().filter(type::isInstance).map(type::cast);
    }
}
