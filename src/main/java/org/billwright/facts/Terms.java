package org.billwright.facts;

import org.jspecify.annotations.Nullable;

/** How an account is billed. Null is unknown. The utility calculates rate-ready charges by the supplier's rate code. */
public record Terms(
        @Nullable Biller presenter,
        @Nullable Biller calculator,
        @Nullable Boolean budget,
        @Nullable Boolean residential,
        @Nullable String rateCode) {
    public static final Terms UNKNOWN = new Terms(null, null, null, null, null);

    public static Terms of(@Nullable BillOption option, @Nullable Boolean budget, @Nullable Boolean residential) {
        if (option == null) {
            return new Terms(null, null, budget, residential, null);
        }
        Biller presenter = switch (option) {
            case DUAL -> Biller.DUAL;
            case RATE_READY, BILL_READY -> Biller.LDC;
            case SUPPLIER_CONSOLIDATED -> Biller.ESP;
        };
        return new Terms(
                presenter, option == BillOption.RATE_READY ? Biller.LDC : Biller.DUAL, budget, residential, null);
    }

    public @Nullable BillOption billOption() {
        if (presenter == null) {
            return null;
        }
        return switch (presenter) {
            case DUAL -> BillOption.DUAL;
            case ESP -> BillOption.SUPPLIER_CONSOLIDATED;
            case LDC ->
                calculator == null ? null : calculator == Biller.LDC ? BillOption.RATE_READY : BillOption.BILL_READY;
        };
    }

    /** These terms, with what they leave unknown taken from the others. */
    public Terms over(Terms others) {
        return new Terms(
                presenter != null ? presenter : others.presenter,
                calculator != null ? calculator : others.calculator,
                budget != null ? budget : others.budget,
                residential != null ? residential : others.residential,
                rateCode != null ? rateCode : others.rateCode);
    }
}
