@import dev.batchline.io.output.format.CellTable
@import dev.batchline.io.output.format.TextTable
@import java.util.function.IntFunction
@param CellTable cells
@param IntFunction<String> target
<%-- A table whose first cells lead to other parts of the page. --%>
!{TextTable table = new TextTable(cells);}
<div class="scroll">
<table>
<thead><tr>@for(int column = 0; column < table.headers.size(); column++)<th scope="col" class="${table.isNumeric(column) ? "n" : null}">${table.headers.get(column)}</th>@endfor</tr></thead>
<tbody>
@for(int row = 0; row < table.rows.size(); row++)
<tr><td class="${table.isNumeric(0) ? "n" : null}"><a href="${target.apply(row)}">${table.rows.get(row).get(0)}</a></td>@for(int column = 1; column < table.headers.size(); column++)<td class="${table.isNumeric(column) ? "n" : null}">${table.rows.get(row).get(column)}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
