package org.billwright.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.PaymentMethod;
import org.junit.jupiter.api.Test;

class UtilitiesTest {
    private final Utilities utilities = Tables.shipped().utilities();

    @Test
    void readsTheExampleUtilities() {
        UtilityProfile utility = utilities.byId("Example-NY");

        assertThat(utility.market()).isEqualTo("NY");
        assertThat(utility.paymentMethod()).isEqualTo(PaymentMethod.PURCHASE_RECEIVABLES);
        assertThat(utility.values("bill_options")).containsExactly("dual", "rate-ready", "bill-ready");
        assertThat(utility.values("unsupported")).isEmpty();
    }

    @Test
    void anUnknownIdGetsTheNearestAndTheValidOnes() {
        assertThatThrownBy(() -> utilities.byId("exmple-pa"))
                .hasMessageContaining("Did you mean \"example-pa\"?")
                .hasMessageContaining("example-ny-paygp");
    }

    @Test
    void aDunsPlusFourMatchesItsBareNumberUnlessAnotherUtilityListsIt() {
        Grid grid = Edits.plusRow(Edits.shipped("utilities"), "id=gas-division", "duns=990000011GAS1");
        grid = Edits.plusRow(grid, "id=only-long", "duns=9900000550001");
        grid = Edits.plusRow(grid, "id=east", "duns=9900000660001");
        grid = Edits.plusRow(grid, "id=west", "duns=9900000660002");
        Utilities listed = Tables.shipped().with(List.of(grid)).utilities();

        assertThat(listed.byDuns("990000011ELEC").map(UtilityProfile::id)).contains("example-ny");
        assertThat(listed.byDuns("990000011GAS1").map(UtilityProfile::id)).contains("gas-division");
        assertThat(listed.byDuns("990000055").map(UtilityProfile::id)).contains("only-long");
        assertThat(listed.byDuns("990000066")).isEmpty();
        assertThat(listed.byDuns("123456789")).isEmpty();
    }

    @Test
    void overridesReplaceCellsAndAnEmptyValueMeansUnknown() {
        Overrides overrides =
                Overrides.parse(List.of("Bill Options=dual,Rate Ready", "budget_plan=", "unsupported=568"));
        UtilityProfile utility = utilities.with(overrides).byDuns("990000011").orElseThrow();

        assertThat(utility.billOptions()).containsExactly(BillOption.DUAL, BillOption.RATE_READY);
        assertThat(utility.budgetPlan()).isNull();
        assertThat(utility.supports(Kind.PAYMENT_ADVISEMENT)).isFalse();
        assertThat(utility.supports(Kind.ASSIGNMENT)).isTrue();
    }

    @Test
    void aBadOverrideNamesItsColumnAndTheValidValues() {
        assertThatThrownBy(() -> Overrides.parse(List.of("budget_plna=no"))).hasMessageContaining("\"budget_plan\"?");
        assertThatThrownBy(() -> Overrides.parse(List.of("budget_plan"))).hasMessageContaining("column=value");
        assertThatThrownBy(() -> utilities.with(Overrides.parse(List.of("market=NJ"))))
                .hasMessageContainingAll("Cannot set market", "NY, PA");
        assertThatThrownBy(() -> utilities.with(Overrides.parse(List.of("meter_types=none,demand"))))
                .hasMessageContaining("Cannot set meter_types");
    }

    @Test
    void aProfileCanBeBuiltFromItsCellsAlone() {
        UtilityProfile utility = utilities.describedBy(Overrides.parse(List.of("market=ny", "budget_plan=Y")));

        assertThat(utility.id()).isEqualTo("custom");
        assertThat(utility.market()).isEqualTo("NY");
        assertThat(utility.values("budget_plan")).containsExactly("yes");
        assertThat(utility.commodities()).isNull();
    }
}
