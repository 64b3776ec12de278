@import gg.jte.Content
@param PageRequest request
@param String title
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <%-- With no history cache, a page of customers' data is never left in the browser's storage. --%>
    <meta name="htmx-config" content='{"allowEval": false, "allowScriptTags": false, "includeIndicatorStyles": false, "attributesToSettle": [], "historyCacheSize": 0, "refreshOnHistoryMiss": true, "disableInheritance": true}'>
    <meta name="csrf-token" content="${request.caller().csrfToken()}">
    <title>${title} · Billwright</title>
    <link rel="icon" href="${Asset.ICON.url()}">
    <link rel="stylesheet" href="${Asset.STYLES.url()}">
    <link rel="stylesheet" href="${Asset.PAGE_STYLES.url()}">
    <script src="${Asset.HTMX.url()}" defer></script>
    <script src="${Asset.SCRIPT.url()}" defer></script>
</head>
<body>
<noscript><p class="notice warn">The console needs JavaScript to send files and forms.</p></noscript>
${content}
<template id="unreachable">
    @template.ui.notice(tone = Tone.BAD, content = @`<p>The server did not answer. Check that it is running, and try again.</p>`)
</template>
<template id="changed-file">
    @template.ui.notice(tone = Tone.BAD, content = @`<p>The file has changed since it was chosen, so the browser did not send it. Choose it again.</p>`)
</template>
<template id="no-file">
    @template.ui.notice(tone = Tone.BAD, content = @`<p>There is nothing to send yet. Choose a file first.</p>`)
</template>
</body>
</html>
