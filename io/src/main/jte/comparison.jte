@import dev.batchline.io.output.answer.Answer
@import dev.batchline.io.output.ComparisonReport
@import dev.batchline.io.notation.Numbers
@param ComparisonReport comparison
@template.report(kind = "Plans", heading = comparison.heading(), body = @`
@if(!comparison.plans.isEmpty())
<section id="scores">
<h2>Each plan, scored by every objective</h2>
<div class="scroll">
<table>
<thead><tr><th scope="col">Scored by</th><th scope="col">Its plan</th>@for(var plan : comparison.plans)<th scope="col" class="n"><a href="#plan-${plan.label()}">Plan ${plan.label()}</a></th>@endfor</tr></thead>
<tbody>
@for(Answer scoredBy : comparison.answers)
<tr><th scope="row">${scoredBy.objective()}</th><td>${comparison.choice(scoredBy)}</td>
@for(var plan : comparison.plans)
!{String excess = comparison.excess(plan, scoredBy);}
<td class="${excess.equals("best") ? "n best" : "n"}">${plan.score(scoredBy).map(Numbers::plain).orElse("-")} <small>${excess}</small></td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</section>
@for(var plan : comparison.plans)
<section class="plan" id="plan-${plan.label()}">
<h2>Plan ${plan.label()}</h2>
<p class="aside">Chosen by ${String.join(", ", plan.chosenBy())}. ${plan.sizes()}</p>
@template.chart(comparison.chart(plan))
</section>
@endfor
@endif
`)
