@import java.util.List
@import org.rastergrade.algorithm.Words
@import org.rastergrade.input.exercise.*
@import org.rastergrade.output.page.*
@import org.rastergrade.table.CheckedRow
@param Worksheet.Paper paper
!{Worksheet sheet = paper.sheet(); String title = (paper.isKey() ? "Key: " : "") + sheet.exercise().heading().title();}
@template.frame(title = title, body = @`
<style>$unsafe{Pages.WORKSHEET_STYLE}</style>
@for(int variant = 1; variant <= paper.variants(); variant++)
<section class="paper">
<h2>${title} <small>Variant ${variant}</small></h2>
@if(!paper.isKey())
<p class="name">Name and id:</p>
@for(String paragraph : sheet.instructions())
<p>${paragraph}</p>
@endfor
@endif
<div class="tables">
@for(List<Case> slot : sheet.slots())
!{Case problem = TableProblems.variantFor("variant " + variant, slot);}
<div>
<h3>${sheet.text(problem)} <small>Start at ${sheet.start(problem).toString()}</small></h3>
<table class="work">
<thead><tr><th>k</th><th>p</th><th>x</th><th>y</th></tr></thead>
<tbody>
@if(paper.isKey())
!{List<CheckedRow> key = sheet.key(problem);}
@for(int k = 0; k < key.size(); k++)
<tr><th>${k}</th><td>${Words.number(key.get(k).due().value())}</td><td>${key.get(k).duePixel().x()}</td><td>${key.get(k).duePixel().y()}</td></tr>
@endfor
@else
!{int rows = sheet.rows(slot);}
@for(int k = 0; k < rows; k++)
<tr><th>${k}</th><td></td><td></td><td></td></tr>
@endfor
@endif
</tbody>
</table>
</div>
@endfor
</div>
</section>
@endfor
`)
