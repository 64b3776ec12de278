@import org.billwright.facts.Balance
@import org.billwright.facts.Charge
@import org.billwright.facts.Invoice
@import org.billwright.facts.Tax
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.Pager
@param DocumentView document
@param Invoice invoice
!{FindingsBySegment findingsBySegment = document.findings();}
!{Pager pager = document.rows(invoice.charges().size());}
<div class="scroll">
    <table>
        <thead><tr><th>Charge</th><th class="number">Quantity</th><th class="number">Rate</th><th class="number">Amount</th></tr></thead>
        <tbody>
        @for(Charge charge : pager.slice(invoice.charges()))
            <tr class="${FindingsBySegment.mark(findingsBySegment.on(charge.segment()))}">
                <td class="prose">
                    ${charge.description() == null ? charge.code() : charge.description()}
                    <span class="hint">${charge.code()}${charge.rateCode() == null ? "" : " · rate code " + charge.rateCode()}${charge.counted() ? "" : " · shown only, not counted"}</span>
                    @template.results.findingMarkers(findingsBySegment.on(charge.segment()))
                </td>
                <td class="number">${Formats.number(charge.quantity())}<span class="hint">${TransactionLabels.unit(charge.uom())}</span></td>
                <td class="number">${Formats.money(charge.rate())}</td>
                <td class="number">${Formats.money(charge.amount())}</td>
            </tr>
        @endfor
        @for(Tax tax : invoice.taxes())
            <tr class="${FindingsBySegment.mark(findingsBySegment.on(tax.place().segment()))}">
                <td class="prose">
                    ${TransactionLabels.code("TXI", 1, tax.code())}
                    <span class="hint">Tax${tax.indicator().equals("O") ? " · shown only, not counted" : ""}</span>
                    @template.results.findingMarkers(findingsBySegment.on(tax.place().segment()))
                </td>
                <td class="number">${Formats.money(tax.base())}</td>
                <td class="number">${Formats.number(tax.rate())}</td>
                <td class="number">${Formats.money(tax.amount())}</td>
            </tr>
        @endfor
        </tbody>
        <tfoot>
        <tr class="${FindingsBySegment.mark(document.on("TDS"))}">
            <td colspan="3">Total as stated @template.results.findingMarkers(document.on("TDS"))</td>
            <td class="number">${Formats.money(invoice.item().amount())}</td>
        </tr>
        </tfoot>
    </table>
</div>
@template.ui.pager(pager, "charges")
@if(!invoice.balances().isEmpty())
    <div class="scroll">
        <table>
            <thead><tr><th>Balance</th><th class="number">Amount</th></tr></thead>
            <tbody>
            @for(Balance balance : invoice.balances())
                <tr class="${FindingsBySegment.mark(findingsBySegment.on(balance.place().segment()))}">
                    <td>${TransactionLabels.balance(balance)} <span class="tag">${balance.code()}</span>@template.results.findingMarkers(findingsBySegment.on(balance.place().segment()))</td>
                    <td class="number">${Formats.money(balance.amount())}</td>
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
@endif
