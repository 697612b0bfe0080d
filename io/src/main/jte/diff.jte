@import dev.batchline.io.output.DiffReport
@import dev.batchline.io.output.page.Listing
@import dev.batchline.io.output.text.Replanning
@param DiffReport report
!{var diff = report.diff;}
!{var steps = Replanning.table(diff.steps, Listing.MAX_ROWS);}
@template.page(title = "From " + diff.before.name() + " to " + diff.after.name(), status = "", headline = diff.headline(), notes = java.util.List.of(), aside = "Lateness and tardiness are in the plans' own unit of time. An order that is early has a lateness below 0.", body = @`
<section id="figures">
<h2>The two plans</h2>
@template.links(report.figures(), row -> null)
</section>
@if(!diff.orders.isEmpty())
@template.listing(Listing.ofChanges(diff, report.orders(Listing.MAX_ROWS)))
@endif
@if(!steps.rows().isEmpty())
<section id="moved">
<h2>Steps that have moved</h2>
@template.links(steps, row -> null)
</section>
@endif
`)
