package org.billwright.web.console.evaluate;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;

/** A reply to a file, and the evaluation that wrote it. */
record DueReply(EvaluationRecord writer, Reply reply) {
    private static final String ACKNOWLEDGMENT = "997";

    static List<DueReply> allOf(EvaluationRecord file) {
        return Stream.concat(earlierOf(file).stream(), writtenBy(file)).toList();
    }

    /** A file is acknowledged once, so one that was judged again has its 997s with its first result. */
    static List<DueReply> earlierOf(EvaluationRecord file) {
        if (!file.evaluation().options().again() || file.evaluation().voided()) {
            return List.of();
        }
        return file.ofSameBytes().stream()
                .takeWhile(other ->
                        !other.evaluation().id().equals(file.evaluation().id()))
                .flatMap(DueReply::writtenBy)
                .filter(due -> due.reply().set().equals(ACKNOWLEDGMENT))
                .toList();
    }

    ConsoleUrl link() {
        return ConsoleUrls.reply(writer.evaluation().id(), reply);
    }

    private static Stream<DueReply> writtenBy(EvaluationRecord file) {
        return file.replies().stream().map(reply -> new DueReply(file, reply));
    }
}
