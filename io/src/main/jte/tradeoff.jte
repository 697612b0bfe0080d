@import dev.batchline.io.output.chart.CurvePlot
@import dev.batchline.io.output.TradeoffReport
@import dev.batchline.io.output.page.Templates
@import dev.batchline.io.output.page.TradeoffPage
@param TradeoffReport report
!{var curve = report.curve;}
!{var page = new TradeoffPage(curve);}
@template.report(kind = "Trade-off", heading = curve.heading(), body = @`
@if(curve.size() > 0)
!{CurvePlot plot = new CurvePlot(curve, page.points);}
<section id="curve">
<div class="side-by-side">
<svg class="chart" role="group" aria-label="The curve" viewBox="0 0 ${CurvePlot.WIDTH} ${CurvePlot.HEIGHT}">
@template.drawing("frame", plot.drawing)
@for(CurvePlot.Dot dot : plot.dots)
<a href="#point-${dot.number()}"><title>${dot.description()}</title><circle cx="${dot.x()}" cy="${dot.y()}" r="${plot.radius}"></circle></a>
@endfor
</svg>
@template.links(curve.table(page.points), row -> "#point-" + (page.points.get(row) + 1))
</div>
<p class="aside"><span id="how" hidden>Click a point to see its plan, or step through them with the arrow keys.</span> ${curve.key()}</p>
@if(page.points.size() < curve.size())
<p class="aside">The line shows all ${curve.size()} points, and this page holds the plans of ${page.points.size()} of them. The result in JSON holds every plan.</p>
@endif
</section>
@for(int point : page.points)
!{var answer = curve.answer(point);}
<section class="point" id="point-${point + 1}">
<h2>${curve.describe(point)}</h2>
@template.chart(page.chart(answer, curve.describe(point)))
<p class="aside">${TradeoffPage.metrics(answer)}</p>
@template.listing(page.batches(answer, point))
</section>
@endfor
$unsafe{Templates.script("dom.js", "curve.js")}
@endif
`)
