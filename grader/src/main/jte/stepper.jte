@import org.rastergrade.algorithm.*
@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.*
@param Figure figure
@param boolean compared
<div class="stepper pair" tabindex="0" role="group" aria-label="Picture and steps. The arrow keys move between steps.">
<figure>
@template.picture(figure = figure)
<figcaption>
@if(compared)
<span class="key matched">matched</span> <span class="key missing">missing</span> <span class="key extra">extra</span>
@endif
@if(compared && figure.shaded())
<span class="key misshaded">wrong shade</span>
@endif
<span class="key ideal">ideal shape</span>
@if(figure.steps.stream().anyMatch(row -> row.step().isPresent()))
<span class="key candidate">candidates</span> <span class="key midpoint">midpoint</span>
@endif
@if(figure.strays() > 0)
<br>Not shown: ${Words.count(figure.strays(), "pixel")} far from the shape.
@endif
</figcaption>
</figure>
<div>
@if(figure.cropped())
!{Overview overview = new Overview(figure);}
<figure class="overview">
<svg viewBox="${overview.viewBox()}" role="img" aria-label="The whole shape"><path class="right" d="${overview.dots(false)}"></path><path class="wrong" d="${overview.dots(true)}"></path><path class="frame" d="${overview.frame()}"></path></svg>
<figcaption>The whole shape. The frame is the part that is enlarged.</figcaption>
</figure>
@endif
@if(!figure.steps.isEmpty())
<div class="controls"><button type="button" class="back">← Previous</button> <button type="button" class="forward">Next →</button><p aria-live="polite"></p></div>
<div class="scroll">
<table class="steps">
<thead><tr>@for(String heading : figure.table.headings())<th>${heading}</th>@endfor<th></th></tr></thead>
<tbody>
@for(int index = 0; index < figure.steps.size(); index++)
!{StepTable.Row row = figure.steps.get(index);}
<tr class="${(index == figure.start ? "current " : "") + (row.remark().isEmpty() ? "right" : "wrong")}" data-marks="${figure.cursor(row)}">@for(String cell : row.cells())<td>${cell}</td>@endfor<td>${index == figure.start && !row.remark().isEmpty() ? "first difference: " : ""}${row.remark()}</td></tr>
@endfor
</tbody>
</table>
</div>
@if(figure.steps.size() < figure.table.rows().size())
<p class="fact">${figure.steps.size()} of ${figure.table.rows().size()} steps are shown.</p>
@endif
@endif
</div>
</div>
