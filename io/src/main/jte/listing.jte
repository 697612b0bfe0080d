@import dev.batchline.io.output.format.TextTable
@import dev.batchline.io.output.page.Listing
@param Listing listing
!{TextTable table = new TextTable(listing.table());}
<section class="listing ${listing.rowsAre()}" id="${listing.id()}">
<div class="heading">
<h2>${listing.title()}</h2>
<div class="controls" hidden>
@if(listing.links().stream().anyMatch(Listing.RowLink::late))
<label><input type="checkbox"> Late only</label>
@endif
<input type="search" placeholder="Find" aria-label="Find in ${listing.title()}">
</div>
</div>
<p class="matching" role="status" hidden></p>
<div class="scroll">
<table>
<thead><tr>@for(int column = 0; column < table.headers.size(); column++)<th scope="col" class="${table.isNumeric(column) ? "n" : null}">${table.headers.get(column)}</th>@endfor</tr></thead>
<tbody>
@for(int row = 0; row < table.rows.size(); row++)
!{Listing.RowLink link = listing.links().get(row);}
<tr data-batch="${link.batch()}" data-job="${link.job()}" data-path="${link.path()}" class="${link.classes()}" hidden="${row >= listing.firstRows()}">@for(int column = 0; column < table.headers.size(); column++)<td class="${table.isNumeric(column) ? "n" : null}">${table.rows.get(row).get(column)}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
<p class="more" data-first="${listing.firstRows()}" hidden><span></span> <button type="button">Show all</button></p>
@if(listing.held() < listing.total())
<p class="aside">This page holds the first ${listing.held()} of ${listing.total()} ${listing.rowsAre()}. The result in JSON holds them all, as does a plan saved as .csv.</p>
@endif
</section>
