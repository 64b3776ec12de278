package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.billwright.certification.scenarios.Frame;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.jspecify.annotations.Nullable;

/** A frame as the API and {@code --format json} give it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FrameJson(
        String id,
        Role sender,
        @Nullable String set,
        @Nullable Kind kind,
        FrameRow.Action action,
        FrameRow.Part part,
        @Nullable String onlyWhen,
        String description,
        String expected,
        List<Condition> conditions,
        boolean acknowledged,
        boolean optional,
        boolean manual,
        @Nullable String waiver,
        List<String> remarks,
        @Nullable String script,
        String rule) {

    public static FrameJson of(Frame frame) {
        FrameRow row = frame.row();
        Kind kind = row.kind();
        return new FrameJson(
                row.id(),
                row.sender(),
                kind == null ? null : kind.set(),
                kind,
                row.action(),
                row.part(),
                row.onlyWhen() == null ? null : row.onlyWhen().toString(),
                row.description(),
                frame.expected(),
                frame.conditions().stream().map(ConditionRow::condition).toList(),
                row.acknowledged(),
                frame.optional(),
                row.manual(),
                frame.waiver(),
                frame.remarks(),
                row.script().isEmpty() ? null : row.script(),
                row.ref().toString());
    }
}
