package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Charge;
import org.billwright.facts.ChargeLine;
import org.billwright.facts.Commodity;
import org.billwright.facts.Figure;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.Period;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.Terms;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/** Gathers an {@link Item}, of whose many parts each kind of transaction has a few. */
final class ItemBuilder {
    private final Kind kind;
    private final Purpose purpose;
    private final @Nullable Role sender;
    private final @Nullable String supplier;
    private int line;
    private @Nullable String reference;
    private @Nullable LocalDate date;
    private @Nullable String account;
    private @Nullable String previousAccount;
    private @Nullable Commodity commodity;
    private @Nullable Period period;
    private Terms terms = Terms.UNKNOWN;
    private @Nullable String usageReference;
    private @Nullable String refersTo;
    private @Nullable BigDecimal amount;
    private @Nullable BigDecimal gross;
    private List<Figure> quantities = List.of();
    private List<Figure> credits = List.of();
    private List<String> meters = List.of();
    private List<ChargeLine> charges = List.of();
    private List<Figure> totals = List.of();
    private @Nullable BigDecimal discount;
    private List<String> reasons = List.of();
    private @Nullable Instant dueBy;
    private boolean finalBill;
    private @Nullable String contentKey;

    ItemBuilder(Kind kind, Purpose purpose, @Nullable Role sender, @Nullable String supplier) {
        this.kind = kind;
        this.purpose = purpose;
        this.sender = sender;
        this.supplier = supplier;
    }

    ItemBuilder line(int number) {
        line = number;
        return this;
    }

    ItemBuilder identified(@Nullable String ownId, @Nullable LocalDate dated) {
        reference = ownId;
        date = dated;
        return this;
    }

    ItemBuilder account(@Nullable String number, @Nullable String previous) {
        account = number;
        previousAccount = number == null || number.equals(previous) ? null : previous;
        return this;
    }

    /** From REF*12 and REF*45, wherever in the loop they stand. */
    ItemBuilder accountIn(Loop loop) {
        return account(loop.ref("12"), loop.ref("45"));
    }

    ItemBuilder commodity(@Nullable Commodity supplied) {
        commodity = supplied;
        return this;
    }

    ItemBuilder period(@Nullable Period served) {
        period = served;
        return this;
    }

    ItemBuilder terms(Terms stated) {
        terms = stated;
        return this;
    }

    ItemBuilder refersTo(@Nullable String original, @Nullable String usage) {
        refersTo = original;
        usageReference = usage;
        return this;
    }

    ItemBuilder amount(@Nullable BigDecimal net) {
        return amount(net, null);
    }

    ItemBuilder amount(@Nullable BigDecimal net, @Nullable BigDecimal beforeDiscount) {
        amount = net == null ? null : Money.cents(net);
        gross = beforeDiscount == null ? amount : Money.cents(beforeDiscount);
        return this;
    }

    ItemBuilder measured(List<Figure> stated, List<Figure> ofAccount, @Nullable Instant invoiceDue) {
        quantities = stated;
        totals = ofAccount;
        dueBy = invoiceDue;
        return this;
    }

    ItemBuilder meters(List<String> numbers) {
        meters = numbers;
        return this;
    }

    ItemBuilder discount(@Nullable BigDecimal stated) {
        discount = stated == null ? null : Money.cents(stated.abs());
        return this;
    }

    ItemBuilder reasons(List<String> codes) {
        reasons = codes;
        return this;
    }

    ItemBuilder charges(List<Charge> stated) {
        charges = new ArrayList<>(stated.size());
        credits = new ArrayList<>(0);
        for (Charge charge : stated) {
            charges.add(
                    new ChargeLine(charge.code(), charge.counted(), charge.amount(), charge.uom(), charge.quantity()));
            if (charge.counted() && charge.amount().signum() < 0) {
                credits.add(new Figure(charge.code(), charge.amount()));
            }
        }
        return this;
    }

    ItemBuilder finalBill(boolean last) {
        finalBill = last;
        return this;
    }

    ItemBuilder contentKey(@Nullable String key) {
        contentKey = key;
        return this;
    }

    Item build() {
        return new Item(
                kind,
                line,
                purpose,
                sender,
                supplier,
                reference,
                date,
                account,
                previousAccount,
                commodity,
                period,
                terms,
                usageReference,
                refersTo,
                amount,
                gross,
                quantities,
                credits,
                meters,
                charges,
                totals,
                discount,
                reasons,
                dueBy,
                finalBill,
                contentKey);
    }
}
