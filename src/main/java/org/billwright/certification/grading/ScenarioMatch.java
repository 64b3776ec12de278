package org.billwright.certification.grading;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.scenarios.Scenario;

/** All the frames of one scenario, with the matcher that found them. */
record ScenarioMatch(Scenario scenario, ScenarioMatcher matcher, MatchedFrames frames) {
    List<MatchedFrame> otherAttempts(int frame) {
        return matcher.otherAttempts(frames, frame);
    }

    /** Everything that its worksheet cites. */
    Stream<TransactionPart> parts() {
        return Stream.concat(
                frames.parts(),
                IntStream.range(0, frames.steps().size())
                        .boxed()
                        .flatMap(i -> otherAttempts(i).stream())
                        .flatMap(MatchedFrame::part));
    }
}
