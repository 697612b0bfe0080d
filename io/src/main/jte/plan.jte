@import dev.batchline.io.output.chart.ChartLayout
@import dev.batchline.io.output.chart.Gantt
@import dev.batchline.io.output.drawing.SceneJson
@import dev.batchline.io.output.format.Terminal
@import dev.batchline.io.output.page.Listing
@import dev.batchline.io.output.page.PlanPage
@import dev.batchline.io.output.page.Templates
@import dev.batchline.io.output.text.MachineTable
@import dev.batchline.io.output.text.Replanning
@import dev.batchline.io.notation.Numbers
@param PlanPage page
@template.report(kind = "Plan", heading = page.summary.heading(), body = @`
@if(!page.answer.violations.isEmpty())
<section id="violations">
<h2>Broken rules</h2>
<ul>
@for(String violation : page.summary.violations(200))
<li>${Terminal.safe(violation)}</li>
@endfor
</ul>
</section>
@endif
@if(page.answer.schedule != null)
!{var gantt = new Gantt(page.answer);}
!{var chart = new ChartLayout(gantt, page.summary.headline, false);}
!{var moved = Replanning.table(page.answer.changes(), 500);}
<dl class="tiles">
@for(PlanPage.KeyFigure figure : page.keyFigures())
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
@template.chart(chart)
<input type="range" id="position" min="0" max="1" step="any" aria-label="Position in the plan" hidden>
@if(!gantt.detailed)
<p class="aside">This plan has too many operations to zoom into. Save it as .csv for every job's times.</p>
@endif
</section>
@if(!moved.rows().isEmpty())
<section id="moved">
<h2>Since the previous plan</h2>
@template.links(moved, row -> null)
</section>
@endif
@if(page.answer.hasSeveralMachines())
<section id="machines">
<h2>Machines</h2>
@template.links(MachineTable.of(page.answer, Integer.MAX_VALUE), page::workListAddress)
</section>
@endif
@for(Listing listing : page.listings())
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
@if(gantt.detailed)
<script type="application/json" id="scene">$unsafe{SceneJson.of(chart.scene)}</script>
$unsafe{Templates.script("dom.js", "scene.js", "zoom.js")}
@endif
@endif
`)
