package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictRulesTest {
    @ParameterizedTest(name = "{0}: {1} over {2} and {3}")
    @CsvSource({
        "REMITTANCE, ACCEPTED, ACCEPTED, ACCEPTED, ACCEPTED",
        "REMITTANCE, ACCEPTED, REJECTED, ACCEPTED, PARTIAL",
        "REMITTANCE, ACCEPTED, REJECTED, REJECTED, REJECTED",
        "REMITTANCE, ACCEPTED, REJECTED, HELD, HELD",
        "REMITTANCE, HELD, REJECTED, ACCEPTED, HELD",
        "REMITTANCE, HELD, REJECTED, REJECTED, REJECTED",
        "REMITTANCE, REJECTED, HELD, ACCEPTED, REJECTED",
        "ENROLLMENT_REQUEST, ACCEPTED, REJECTED, ACCEPTED, REJECTED",
        "ENROLLMENT_REQUEST, ACCEPTED, HELD, ACCEPTED, HELD",
        "ENROLLMENT_REQUEST, ACCEPTED, UNCHECKED, ACCEPTED, ACCEPTED"
    })
    void aHeadingAndItsLinesGiveOneVerdict(Kind kind, Verdict heading, Verdict first, Verdict second, Verdict whole) {
        assertThat(Rules.shipped().verdictOf(kind, heading, List.of(first, second)))
                .isEqualTo(whole);
    }
}
