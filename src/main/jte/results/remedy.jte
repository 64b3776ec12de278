@import org.billwright.facts.Finding
@import org.billwright.output.json.RemedyJson
@param Finding finding
!{RemedyJson remedy = RemedyJson.of(finding);}
@if(remedy != null)
    <p class="remedy"><strong>To do:</strong> ${remedy.text()} <a href="${remedy.page()}">${remedy.pageTitle()}</a></p>
@endif
