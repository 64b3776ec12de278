@import org.billwright.web.console.ui.Asset
@import org.billwright.web.console.ui.PageRequest
@param PageRequest request
@param String page
<!DOCTYPE html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>REST API · Billwright</title>
    <link rel="icon" href="${Asset.ICON.url()}">
    <link rel="stylesheet" href="${Asset.SWAGGER_STYLES.url()}">
    <script src="${Asset.SWAGGER_SCRIPT.url()}" defer></script>
    <script src="${Asset.API_SCRIPT.url()}" defer></script>
</head>
<body>
<noscript><p>This page needs JavaScript. It shows <a href="${page}">${page}</a>.</p></noscript>
<main id="api" data-url="${page}" data-csrf-token="${request.caller().csrfToken()}"></main>
</body>
</html>
