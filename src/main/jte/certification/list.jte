@import org.billwright.output.Formats
@import org.billwright.output.json.CertificationSummaryJson
@import org.billwright.web.auth.Permission
@import org.billwright.web.console.ui.Icon
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@param PageRequest request
@param CertificationPages.Listing page
@template.ui.page(request = request, title = "Certification", section = Section.CERTIFICATION, lead = @`Each supplier's tests with a utility, graded from the files that the two exchange.`, actions = @`
    @if(request.caller().may(Permission.SUBMIT))
        <a class="button primary" href="${Section.CERTIFICATION.link().then("new").url()}">@template.ui.icon(Icon.PLUS)Start a certification</a>
    @endif
`, content = @`
    <section class="card">
        @if(page.certifications().isEmpty())
            @template.ui.empty(title = "No certification has been started", content = @`
                <p>Start one for a utility and a supplier, then add their test files as they are exchanged. To see what it will ask for, look at the <a href="${Section.SCENARIOS.path()}">scenarios</a>.</p>
            `)
        @else
            <div class="scroll">
                <table>
                    <thead><tr>
                        <th scope="col">Supplier</th><th scope="col">Utility</th><th scope="col">Status</th>
                        <th scope="col" class="number">Passed</th><th scope="col" class="number">Failed</th><th scope="col" class="number">Open</th>
                        <th scope="col" class="number roomy">Waived</th><th scope="col" class="number roomy">Files</th><th scope="col">Last changed</th>
                    </tr></thead>
                    <tbody>
                    @for(CertificationSummaryJson one : page.certifications())
                        <tr>
                            <td><a href="${CertificationPages.address(one.id()).url()}">${one.terms().supplierName() == null ? one.supplier() : one.terms().supplierName()}</a><span class="hint">No. ${one.id()}, DUNS ${one.supplier()}</span></td>
                            <td>${page.utilityName(one)}<span class="hint">Phase ${one.phase()}</span></td>
                            <td>@template.certification.progress(complete = one.progress().complete(), rehearsal = one.progress().rehearsal(), closed = one.closedAt() != null)</td>
                            <td class="number">${one.progress().passed()}</td>
                            <td class="number">${one.progress().failed()}</td>
                            <td class="number">${one.progress().incomplete() + one.progress().notStarted()}</td>
                            <td class="number roomy">${one.progress().waived()}</td>
                            <td class="number roomy">${Formats.number(one.files())}</td>
                            <td class="nowrap">${Formats.time(one.changedAt())}</td>
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
            @template.ui.pager(page.pager(), "certifications")
        @endif
    </section>
`)
