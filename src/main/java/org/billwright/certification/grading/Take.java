package org.billwright.certification.grading;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.certification.exchange.Part;
import org.billwright.certification.scenarios.Scenario;

/** A whole run of one scenario, with the audition that it came from. */
record Take(Scenario scenario, Audition audition, Run run) {
    List<Step> otherAttempts(int frame) {
        return audition.otherAttempts(run, frame);
    }

    /** Everything that its worksheet cites. */
    Stream<Part> parts() {
        return Stream.concat(
                run.parts(),
                IntStream.range(0, run.steps().size())
                        .boxed()
                        .flatMap(i -> otherAttempts(i).stream())
                        .flatMap(Step::part));
    }
}
