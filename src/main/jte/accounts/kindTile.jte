@import org.billwright.accounts.exceptions.ExceptionTotal
@import org.billwright.web.console.ui.*
@param ExceptionTotal total
@param Link list
@param boolean current = false
!{boolean unpriced = total.withoutAmount() == total.count();}
@template.ui.tile(label = total.exception().title(), value = unpriced ? Show.number(total.count()) + " open" : Show.money(total.amount()), note = (unpriced ? "No amount known" : Show.number(total.count()) + " open") + " · oldest " + Show.count(total.oldest(), "day"), link = list.with("exception", total.exception()), current = current)
