@import dev.batchline.io.output.text.Words
@import dev.batchline.io.notation.Numbers
@param PlanPage page
@template.page(title = "Plan for " + page.name, body = @`
<header class="${Words.of(page.answer.status)}">
<p class="source">Plan for ${page.name}</p>
<h1>${page.summary.headline}</h1>
@for(String note : page.notes)
<p class="finding">${note}</p>
@endfor
<p class="aside">${page.setting}</p>
</header>
@if(!page.violations.isEmpty())
<section id="violations">
<h2>Broken rules</h2>
<ul>
@for(String violation : page.violations)
<li>${violation}</li>
@endfor
</ul>
</section>
@endif
@if(page.chart != null)
<dl class="tiles">
@for(PlanPage.KeyFigure figure : page.keyFigures)
<div><dt>${figure.label()}</dt><dd class="figure">${figure.value()}</dd><dd>${figure.remark()}</dd></div>
@endfor
</dl>
<section id="schedule">
<div class="heading">
<h2>Schedule</h2>
<div class="controls" hidden>
<span class="aside">${page.answer.steps.routed ? "Point at a step for its order's path. " : ""}Drag to move; Ctrl + wheel or double-click to zoom</span>
<button type="button" id="zoom-out" aria-label="Zoom out">−</button>
<button type="button" id="zoom-in" aria-label="Zoom in">+</button>
<button type="button" id="zoom-reset">Whole plan</button>
</div>
</div>
@template.chart(page.chart)
<input type="range" id="position" min="0" max="1" step="any" aria-label="Position in the plan" hidden>
@if(page.sceneJson.isEmpty())
<p class="aside">This plan has too many operations to zoom into. Save it as .csv for every job's times.</p>
@endif
</section>
@if(page.moved != null)
<section id="moved">
<h2>Since the previous plan</h2>
@template.links(page.moved, row -> null)
</section>
@endif
@if(page.machines != null)
<section id="machines">
<h2>Machines</h2>
@template.links(page.machines, page::workListAddress)
</section>
@endif
@for(Listing listing : page.listings)
@template.listing(listing)
@endfor
<section id="metrics">
<h2>This plan under every objective</h2>
<dl class="metrics">
@for(var metric : page.answer.metrics.entrySet())
<div><dt>${metric.getKey()}</dt><dd>${Numbers.plain(metric.getValue())}</dd></div>
@endfor
</dl>
</section>
<div id="tip" role="tooltip" hidden></div>
<noscript><style>tr[hidden] { display: table-row !important; }</style></noscript>
$unsafe{Templates.script("dom.js", "tables.js")}
@if(!page.sceneJson.isEmpty())
<script type="application/json" id="scene">$unsafe{page.sceneJson}</script>
$unsafe{Templates.script("dom.js", "scene.js", "zoom.js")}
@endif
@endif
`)
