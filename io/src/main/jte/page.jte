@param String title
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
$unsafe{"<style>\n" + Templates.resource("page.css") + Templates.resource("chart.css") + "</style>"}
</head>
<body>
<svg class="patterns" aria-hidden="true">
@template.hatch()
</svg>
<main>
${body}
<footer>Made with Batchline</footer>
</main>
$unsafe{Templates.script("digits.js")}
</body>
</html>
