@import org.billwright.web.console.ui.Asset
<script src="${Asset.TABLES_SCRIPT.url()}" defer></script>
