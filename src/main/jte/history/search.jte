@import org.billwright.facts.Kind
@import org.billwright.ledger.evaluations.TransactionSearch
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.x12.validate.X12Dictionary
@param PageRequest request
@param HistoryPages.Search page
!{var query = page.query();}
@template.ui.page(request = request, title = "History", section = Section.HISTORY, content = @`
    @template.history.tabs(request)
    <section class="card">
        @template.ui.filters(action = Section.HISTORY.link(), content = @`
            <label class="field">Account or reference <input type="search" name="text" value="${java.util.stream.Stream.of("text", "account", "reference").map(query::text).filter(java.util.Objects::nonNull).findFirst().orElse(null)}"></label>
            @template.ui.utilities(utilities = page.utilities(), chosen = query.text("utility"))
            <label class="field">Supplier <input type="search" name="supplier" value="${query.text("supplier")}" placeholder="DUNS number"></label>
            <label class="field">Kind
                <select name="set">
                    <option value="">Any</option>
                    @for(String set : java.util.Arrays.stream(Kind.values()).map(Kind::set).distinct().toList())
                        <option value="${set}" selected="${set.equals(query.text("set"))}">${set} ${X12Dictionary.set(set)}</option>
                    @endfor
                </select>
            </label>
            @template.ui.traffic(test = query.yesNo("test"), both = true)
            @template.history.verdicts("Verdict", query)
            <label class="field">Code <input type="search" name="code" value="${query.text("code")}" placeholder="Such as SUM"></label>
            <label class="field">Check <input type="search" name="check" value="${query.text("check")}" placeholder="Such as bill-window"></label>
            @template.history.dates(label = "Received", from = query.date("from"), to = query.date("to"))
        `)
        <div id="results">
            @if(page.found().isEmpty())
                @template.history.empty(page.filtered(), "/history", "An account, a reference or a DUNS number must be given in full, with any leading zeros.")
            @else
                <p class="tally" role="status">${page.pager().total() == TransactionSearch.MAX_COUNTED ? "The latest " : ""}${Formats.count(page.pager().total(), "transaction")}, the last recorded first</p>
                @template.results.transactionTable(page.found(), true)
                @template.ui.pager(page.pager(), "transactions")
            @endif
        </div>
    </section>
`)
