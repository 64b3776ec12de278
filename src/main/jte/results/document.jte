@import org.billwright.accounts.corrections.AllowedCorrections
@import org.billwright.facts.Acknowledgment
@import org.billwright.facts.Advisement
@import org.billwright.facts.Assignment
@import org.billwright.facts.Invoice
@import org.billwright.facts.Item
@import org.billwright.facts.Purpose
@import org.billwright.facts.Remittance
@import org.billwright.facts.Role
@import org.billwright.facts.Transaction
@import org.billwright.facts.Usage
@import org.billwright.output.Formats
@param DocumentView document
@param AllowedCorrections choices
!{Transaction transaction = document.transaction();}
!{Item item = document.item();}
<div class="body">
    <dl class="facts">
        !{Role first = item.sender() == null ? Role.UTILITY : item.sender();}
        @for(Role role : java.util.List.of(first, first.other()))
            @template.ui.fact(label = item.sender() == null ? Formats.title(role) : (role == first ? "From the " : "To the ") + role.words(), value = document.party(transaction.parties().of(role)))
        @endfor
        @template.ui.fact(label = "Customer", value = transaction.parties().customerName())
        @template.ui.fact(label = "Account", value = item.account(), link = document.account(item.account()))
        @template.ui.fact(label = "Formerly", value = item.previousAccount(), link = document.account(item.previousAccount()))
        @template.ui.fact(label = "Dated", value = Formats.date(item.date()))
        @template.ui.fact(label = "Service period", value = Formats.period(item.period()))
        @template.ui.fact(label = "Purpose", value = Formats.title(item.purpose()) + (item.finalBill() ? ", final" : ""))
        @template.ui.fact(label = "Commodity", value = Formats.title(item.commodity()))
        @template.ui.fact(label = "Bill option", value = Formats.title(item.billOption()))
        @template.ui.fact(label = "For usage", value = item.usageReference(), link = document.reference(item.usageReference()))
        @template.ui.fact(label = "Refers to", value = item.refersTo(), link = document.reference(item.refersTo()))
        @template.ui.fact(label = "Invoice due by", value = Formats.time(item.dueBy()))
        @if(transaction instanceof Remittance remittance)
            @template.ui.fact(label = "Total", value = Formats.money(item.amount()) + (remittance.debit() ? " (debit)" : ""))
            @template.ui.fact(label = "Adjustments outside the lines", value = remittance.adjustments().signum() == 0 ? null : Formats.money(remittance.adjustments()))
        @elseif(transaction instanceof Advisement)
            @template.ui.fact(label = "Total", value = Formats.money(item.amount()))
        @elseif(transaction instanceof Assignment assignment)
            @template.ui.fact(label = "Balance handed back", value = Formats.money(item.amount()))
            @for(Assignment.NamedInvoice invoice : assignment.invoices())
                @template.ui.fact(label = "Invoice", value = invoice.number(), link = document.reference(invoice.number()))
            @endfor
        @elseif(transaction instanceof Acknowledgment acknowledgment)
            @template.ui.fact(label = "Answers the group", value = acknowledgment.groupControl() + ", " + TransactionLabels.code("AK1", 1, acknowledgment.functionalId()))
            @template.ui.fact(label = "Its answer", value = acknowledgment.groupRefused() ? "The group is rejected" : item.purpose() == Purpose.ACCEPTANCE ? "The group is accepted" : "Some transactions are rejected")
            @template.ui.fact(label = "Rejected control numbers", value = String.join(", ", acknowledgment.refused()), wide = true)
        @endif
    </dl>
</div>
@if(transaction instanceof Invoice invoice)
    @template.results.invoice(document, invoice)
@elseif(transaction instanceof Usage usage)
    @template.results.usage(document, usage)
@elseif(!transaction.lines().isEmpty())
    @template.results.lines(document, choices)
@endif
