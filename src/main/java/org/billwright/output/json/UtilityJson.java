package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.Provenance;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** A row of utilities.csv as the API and {@code --format json} give it: the same names, with null for a blank cell. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
@JsonInclude(JsonInclude.Include.ALWAYS)
public record UtilityJson(
        String id,
        String name,
        List<String> duns,
        @Nullable String market,
        @Nullable String testPlan,
        @Nullable List<Commodity> commodities,
        @Nullable List<BillOption> billOptions,
        @Nullable PaymentMethod paymentMethod,
        @Nullable Boolean budgetPlan,
        @Nullable Boolean invoiceLoop,
        @Nullable List<UtilityProfile.MeterType> meterTypes,
        List<String> unsupported,
        UtilityProfile.@Nullable LateInvoice lateInvoice,
        @Nullable Integer billWindowDays,
        UtilityProfile.@Nullable CancelRebill cancelRebill,
        UtilityProfile.@Nullable NegativeRemittance negativeRemittance,
        UtilityProfile.History history,
        String source,
        Provenance.Basis basis) {

    public static UtilityJson of(UtilityProfile utility) {
        return new UtilityJson(
                utility.id(),
                utility.name(),
                utility.duns(),
                utility.market(),
                utility.testPlan(),
                utility.commodities(),
                utility.billOptions(),
                utility.paymentMethod(),
                utility.budgetPlan(),
                utility.invoiceLoop(),
                utility.meterTypes(),
                utility.unsupported(),
                utility.lateInvoice(),
                utility.billWindowDays(),
                utility.cancelRebill(),
                utility.negativeRemittance(),
                utility.history(),
                utility.provenance().source(),
                utility.provenance().basis());
    }
}
