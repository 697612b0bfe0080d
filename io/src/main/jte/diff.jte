@import dev.batchline.io.output.text.PlanDiff
@import dev.batchline.io.output.text.Replanning
@import dev.batchline.io.output.text.Terminal
@param PlanDiff diff
!{String names = Terminal.safe("From " + diff.before.name() + " to " + diff.after.name());}
!{var steps = Replanning.table(diff.steps, PlanPage.MAX_ROWS);}
@template.page(title = names, body = @`
<header>
<p class="source">${names}</p>
<h1>${diff.headline()}</h1>
</header>
<section id="figures">
<h2>The two plans</h2>
@template.links(diff.figureTable(), row -> null)
</section>
@if(!diff.orders.isEmpty())
<section id="orders">
<h2>Orders that differ</h2>
@template.links(diff.orderTable(PlanPage.MAX_ROWS), row -> null)
</section>
@endif
@if(!steps.rows.isEmpty())
<section id="moved">
<h2>Steps that have moved</h2>
@template.links(steps, row -> null)
</section>
@endif
`)
