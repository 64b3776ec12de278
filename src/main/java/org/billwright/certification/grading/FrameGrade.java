package org.billwright.certification.grading;

import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.scenarios.Frame;
import org.jspecify.annotations.Nullable;

/**
 * One line of a finished worksheet. What was expected is {@link Frame#expected()}.
 *
 * @param found the actual result, in words
 * @param next null once nothing more is owed
 * @param evidence the attempt that the status rests on
 * @param earlier other attempts, which did not pass, oldest first
 * @param remarks what is worth a look but does not stop a pass
 * @param completed when it passed: the day on which it was sent, or that of a person's record
 */
public record FrameGrade(
        Frame frame,
        Status status,
        String found,
        @Nullable Turn next,
        @Nullable Attempt evidence,
        List<Attempt> earlier,
        List<String> remarks,
        @Nullable LocalDate completed) {

    /** The remarks on its transaction, without those on what the frame asks of this utility. */
    public List<String> remarksOnEvidence() {
        return remarks.stream()
                .filter(remark -> !frame.remarks().contains(remark))
                .toList();
    }
}
