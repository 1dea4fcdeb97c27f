@import gearbox.report.Section
@param Section.Block block
@if(block instanceof Section.Prose prose)
<p class="${prose.style()}">${prose.text()}</p>
@elseif(block instanceof Section.Subheading subheading)
<h3>${subheading.text()}</h3>
@elseif(block instanceof Section.Items list)
<ul>
@for(var item : list.items())
<li>${item}</li>
@endfor
</ul>
@elseif(block instanceof Section.Facts facts)
<dl>
@for(var fact : facts.facts())
<div><dt>${fact.label()}</dt><dd>${fact.value()}</dd></div>
@endfor
</dl>
@elseif(block instanceof Section.Grid grid)
@template.table(grid.table())
@elseif(block instanceof Section.Figure figure)
<figure>
<%-- The SVG writer has escaped every text in the drawing. --%>
$unsafe{figure.drawing().svg()}
<figcaption>${figure.caption()}</figcaption>
</figure>
@endif
