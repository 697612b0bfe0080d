@import dev.batchline.io.output.format.Terminal
@import dev.batchline.io.output.page.Templates
@import java.util.List
@param String title
@param String status
@param String headline
@param List<String> notes
@param String aside
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${Terminal.safe(title)}</title>
$unsafe{"<style>\n" + Templates.resource("page.css") + Templates.resource("chart.css") + "</style>"}
</head>
<body>
<svg class="patterns" aria-hidden="true">
@template.hatch()
</svg>
<main>
<header class="${status}">
<p class="source">${Terminal.safe(title)}</p>
<h1>${headline}</h1>
@for(String note : notes)
<p class="finding">${Terminal.safe(note)}</p>
@endfor
<p class="aside">${Terminal.safe(aside)}</p>
</header>
${body}
<noscript><style>tr[hidden] { display: table-row !important; } .point { display: block; scroll-margin-top: 0; }</style></noscript>
$unsafe{Templates.script("dom.js", "tables.js")}
<footer>Made with Batchline</footer>
</main>
$unsafe{Templates.script("digits.js")}
</body>
</html>
