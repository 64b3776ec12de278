package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.jspecify.annotations.Nullable;

/** A {@link Finding} as commands and the API give it. Its own record keeps these names fixed when the fact changes. */
public record FindingJson(
        String check,
        Outcome outcome,
        @Nullable String code,
        @Nullable Integer segment,
        @Nullable String element,
        @Nullable String account,
        @Nullable String rule,
        String message,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String sent,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer line,
        @JsonInclude(JsonInclude.Include.NON_NULL) Finding.@Nullable Evidence evidence,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RemedyJson remedy) {

    static FindingJson of(Finding finding) {
        return new FindingJson(
                finding.check(),
                finding.outcome(),
                finding.code(),
                finding.segment(),
                finding.element(),
                finding.account(),
                finding.rule(),
                finding.message(),
                finding.sent(),
                finding.line(),
                finding.evidence(),
                RemedyJson.of(finding));
    }
}
