package org.billwright.certification.scenarios;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.jspecify.annotations.Nullable;

/**
 * A frame as it stands for one utility and supplier.
 *
 * @param conditions those of the row's conditions that are asked here
 * @param optional whether the scenario can pass without it
 * @param open whether it, or one of its conditions, depends on a blank cell
 * @param waiver why the frame is not asked here, if it is not
 * @param remarks details that are waived, or that depend on a blank cell
 */
public record Frame(
        FrameRow row,
        List<ConditionRow> conditions,
        boolean optional,
        boolean open,
        @Nullable String waiver,
        List<String> remarks) {

    public String id() {
        return row.id();
    }

    public boolean waived() {
        return waiver != null;
    }

    public boolean asks(Condition condition) {
        return conditions.stream().anyMatch(asked -> asked.condition() == condition);
    }

    /** Such as "810 invoice (cancel)". */
    public String transaction() {
        return FrameDescriptions.transaction(row);
    }

    /** What must be true of the transaction for the frame to pass, in a sentence or two. */
    public String expected() {
        return FrameDescriptions.expected(this);
    }

    /** All that a worksheet says of the frame. */
    public String instructions() {
        if (waiver != null) {
            return waiver;
        }
        return Stream.of(
                        Stream.ofNullable(row.onlyWhen()).map(setting -> "Where " + setting + ":"),
                        Stream.of(row.description(), optional ? "This frame may be left out." : "", expected()),
                        remarks.stream())
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
