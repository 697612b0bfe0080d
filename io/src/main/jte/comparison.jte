@import dev.batchline.io.output.answer.Answer
@import dev.batchline.io.output.text.Comparison
@import dev.batchline.io.notation.Numbers
@param ComparisonPage page
!{Comparison comparison = page.comparison;}
@template.page(title = "Plans for " + page.name, body = @`
<header>
<p class="source">Plans for ${page.name}</p>
<h1>${comparison.headline()}</h1>
@for(String note : page.notes)
<p class="finding">${note}</p>
@endfor
<p class="aside">${page.setting}</p>
</header>
@if(!comparison.plans.isEmpty())
<section id="scores">
<h2>Each plan, scored by every objective</h2>
<div class="scroll">
<table>
<thead><tr><th scope="col">Scored by</th><th scope="col">Its plan</th>@for(Comparison.Plan plan : comparison.plans)<th scope="col" class="n"><a href="#plan-${plan.label()}">Plan ${plan.label()}</a></th>@endfor</tr></thead>
<tbody>
@for(Answer scoredBy : comparison.answers)
<tr><th scope="row">${scoredBy.objective.name()}</th><td>${comparison.choice(scoredBy)}</td>
@for(Comparison.Plan plan : comparison.plans)
<td class="${comparison.isBest(plan, scoredBy) ? "n best" : "n"}">${Comparison.score(plan, scoredBy).map(Numbers::plain).orElse("-")} <small>${page.excess(plan, scoredBy)}</small></td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
</section>
@for(int at = 0; at < comparison.plans.size(); at++)
!{Comparison.Plan plan = comparison.plans.get(at);}
<section class="plan" id="plan-${plan.label()}">
<h2>Plan ${plan.label()}</h2>
<p class="aside">Chosen by ${String.join(", ", plan.chosenBy())}. ${plan.sizes()}</p>
@template.chart(page.charts.get(at))
</section>
@endfor
@endif
`)
