package org.billwright.certification.grading;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.scenarios.Scenario;

/** A whole run of one scenario, with the audition that it came from. */
record ScenarioMatch(Scenario scenario, ScenarioMatcher audition, MatchedFrames run) {
    List<MatchedFrame> otherAttempts(int frame) {
        return audition.otherAttempts(run, frame);
    }

    /** Everything that its worksheet cites. */
    Stream<TransactionPart> parts() {
        return Stream.concat(
                run.parts(),
                IntStream.range(0, run.steps().size())
                        .boxed()
                        .flatMap(i -> otherAttempts(i).stream())
                        .flatMap(MatchedFrame::part));
    }
}
