@import org.billwright.web.console.ui.ConsoleUrl
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param RosterPages.Form page
@template.ui.page(request = request, title = "Import a roster", section = Section.ACCOUNTS, crumbs = java.util.List.of(Section.ACCOUNTS.crumb()), lead = @`Give the ledger the accounts that were enrolled before it began. A file is imported whole or not at all.`, content = @`
    @template.setup.steps(request, page.setup())
    <div class="columns">
        <section class="card">
            <div class="body">
                @template.ui.form(action = ConsoleUrl.to("/roster"), files = true, target = "#outcome", content = @`
                    @template.ui.drop(label = "Drop a roster here, or choose it", hint = "CSV or an Excel workbook (.xlsx), with a row for each account.", required = false)
                    <div class="fields">
                        @template.ui.utilities(utilities = page.utilities(), none = "Choose one", required = true)
                        @template.ui.traffic(test = false)
                    </div>
                    <label class="choice"><input type="checkbox" name="full" value="true"><span>It lists every account of the utility<span class="hint">An enrollment for any other account will then be rejected.</span></span></label>
                    <div class="actions">
                        <button name="mode" value="check">Check it</button>
                        <button name="mode" value="import" class="primary">Import it</button>
                    </div>
                `)
                <div id="outcome" class="outcome" aria-live="polite"></div>
            </div>
        </section>
        <section class="card">
            <header><h2>Columns <span class="hint">in any order; only the first is needed</span></h2></header>
            <div class="scroll">
                <table>
                    <thead><tr><th>Header</th><th>What it holds</th></tr></thead>
                    <tbody>
                    <tr><td><code>account</code></td><td>The utility's account number. In Excel, format the column as text, so that leading zeros stay.</td></tr>
                    <tr><td><code>commodity</code></td><td>Electric or gas. An account with both has two rows.</td></tr>
                    <tr><td><code>supplier</code></td><td>The supplier's DUNS number.</td></tr>
                    <tr><td><code>bill_option</code></td><td>Dual, rate ready, bill ready or supplier consolidated.</td></tr>
                    <tr><td><code>budget</code></td><td>Yes or no: whether it is on a budget plan.</td></tr>
                    <tr><td><code>residential</code></td><td>Yes or no.</td></tr>
                    <tr><td class="nowrap"><code>start</code>, <code>end</code></td><td>When the supplier's service starts and ends, such as 2026-01-31.</td></tr>
                    </tbody>
                </table>
            </div>
        </section>
    </div>
`)
