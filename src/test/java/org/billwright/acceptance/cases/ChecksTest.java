package org.billwright.acceptance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Outcome;
import org.billwright.kit.Guide;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.Check;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChecksTest {
    private static final List<Case> CASES = Stream.of(Guide.values())
            .flatMap(guide -> Stream.of(
                    new CommonCases(guide),
                    new AccountCases(guide),
                    new EnrollmentCases(guide),
                    new UsageCases(guide),
                    new InvoiceArithmeticCases(guide),
                    new InvoiceHistoryCases(guide),
                    new BillWindowCases(guide),
                    new RemittanceCases(guide),
                    new ReceivablesCases(guide),
                    new AnswerCases(guide),
                    new UsageFormCases(guide),
                    new BillingFormCases(guide),
                    new MatchingCases(guide),
                    new PlausibilityCases(guide)))
            .flatMap(cases -> cases.all().stream())
            .toList();

    @ParameterizedTest
    @EnumSource
    void everyCheckThatAMarketMakesHasAFailingCaseAndANearMiss(Guide guide) {
        Tables tables = Tables.shipped();
        UtilityProfile utility = tables.utilities().byId(guide.choose("example-ny", "example-pa"));

        assertThat(tables.rows(Check.TABLE)).isNotEmpty().allSatisfy(check -> {
            Outcome outcome = tables.rows(AcceptanceRow.TABLE).stream()
                    .filter(row -> row.check().equals(check.id())
                            && row.variant() == null
                            && row.scope().covers(utility))
                    .max(Comparator.comparing(AcceptanceRow::rank))
                    .orElseThrow()
                    .setting()
                    .outcome();
            if (outcome != null) {
                assertThat(CASES.stream().filter(each -> each.expects(check.id(), guide, outcome)))
                        .as("failing cases")
                        .isNotEmpty();
                assertThat(CASES.stream().filter(each -> each.expects(check.id(), guide, null)))
                        .as("near misses")
                        .isNotEmpty();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> eachCase() {
        return CASES.stream().map(each -> dynamicTest(each.toString(), () -> assertAll(each.toString(), each::run)));
    }
}
