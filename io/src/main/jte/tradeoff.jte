@import dev.batchline.io.output.chart.CurvePlot
@import dev.batchline.io.output.text.Words
@param TradeoffPage page
@template.page(title = "Trade-off for " + page.name, body = @`
<header class="${Words.of(page.curve.tradeoff.status())}">
<p class="source">Trade-off for ${page.name}</p>
<h1>${page.curve.headline()}</h1>
@for(String note : page.notes)
<p class="finding">${note}</p>
@endfor
<p class="aside">${page.setting}</p>
</header>
@if(page.curve.size() > 0)
!{CurvePlot plot = page.plot();}
<section id="curve">
<div class="side-by-side">
<svg class="chart" role="group" aria-label="The curve" viewBox="0 0 ${CurvePlot.WIDTH} ${CurvePlot.HEIGHT}">
@template.drawing("frame", plot.drawing)
@for(CurvePlot.Dot dot : plot.dots)
<a href="#point-${dot.number()}"><title>${dot.description()}</title><circle cx="${dot.x()}" cy="${dot.y()}" r="${plot.radius}"></circle></a>
@endfor
</svg>
@template.links(page.table, row -> "#point-" + (page.points[row] + 1))
</div>
<p class="aside"><span id="how" hidden>Click a point to see its plan, or step through them with the arrow keys.</span> ${page.curve.key()}</p>
@if(page.points.length < page.curve.size())
<p class="aside">The line shows all ${page.curve.size()} points, and this page holds the plans of ${page.points.length} of them. The result in JSON holds every plan.</p>
@endif
</section>
@for(int point : page.points)
!{TradeoffPage.Plan plan = page.plan(point);}
<section class="point" id="point-${point + 1}">
<h2>${plan.title()}</h2>
@template.chart(plan.chart())
<p class="aside">${plan.metrics()}</p>
@template.listing(plan.batches())
</section>
@endfor
<noscript><style>tr[hidden] { display: table-row !important; } .point { display: block; scroll-margin-top: 0; }</style></noscript>
$unsafe{Templates.script("dom.js", "tables.js")}
$unsafe{Templates.script("dom.js", "curve.js")}
@endif
`)
