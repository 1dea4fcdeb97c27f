@import gearbox.report.Table
@param Table table
!{var columns = table.columns();}
<div class="scroll">
<table class="${table.rows().size() <= 15 ? "short" : null}">
<thead>
<tr>
@for(var column : columns)
<th scope="col" class="${column.numeric() ? "number" : null}">${column.heading()}</th>
@endfor
</tr>
</thead>
<tbody>
@for(var row : table.rows())
<tr>
@for(int i = 0; i < row.size(); i++)
<td class="${columns.get(i).numeric() ? "number" : row.get(i).length() <= 20 ? "short" : null}">${row.get(i)}</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
