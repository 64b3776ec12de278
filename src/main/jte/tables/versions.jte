@import java.util.List
@import org.billwright.output.Formats
@import org.billwright.web.console.ui.PageRequest
@import org.billwright.web.console.ui.Section
@import org.billwright.web.console.ui.Tone
@param PageRequest request
@param VersionPages.Listing page
@template.ui.page(request = request, title = "Versions", section = Section.TABLES, crumbs = List.of(Section.TABLES.crumb()), lead = @`A version is never changed or erased. Restoring one publishes its tables again, as a new version.`, content = @`
    <section class="card">
        <div class="scroll">
            <table>
                <thead><tr><th>Version</th><th>Published</th><th>By</th><th>Reason</th><th>Changed</th></tr></thead>
                <tbody>
                @for(var publication : page.versions())
                    !{var version = publication.version();}
                    !{var changes = publication.difference().rows();}
                    <tr>
                        <td class="nowrap"><a href="${TableLinks.version(version.number()).url()}">Version ${version.number()}</a> @if(version.number() == page.inForce())@template.ui.badge(Tone.GOOD, "In force")@endif</td>
                        <td class="nowrap">${Formats.time(version.publishedAt())}</td>
                        <td>${version.author()}</td>
                        <td class="prose">${version.comment()}@if(version.restoredFrom() != null)<span class="hint">Restores version ${version.restoredFrom()}</span>@endif</td>
                        <td>@if(!changes.isEmpty())${Formats.count(changes.size(), "row")} in ${String.join(", ", changes.stream().map(row -> row.table()).distinct().toList())}@endif</td>
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
        @template.ui.pager(pager = page.pager(), noun = "versions")
    </section>
`)
