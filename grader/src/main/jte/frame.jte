@import gg.jte.Content
@import org.rastergrade.output.page.Pages
@param String title
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="rastergrade">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>$unsafe{Pages.STYLE}</style>
<script>document.documentElement.className = "js";</script>
</head>
<body>
${body}
</body>
</html>
