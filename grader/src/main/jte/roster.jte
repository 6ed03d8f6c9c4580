@import java.util.List
@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.*
@import org.rastergrade.results.*
@param ClassPage page
<section id="roster">
<h2>Students</h2>
<div class="controls"><input type="search" placeholder="Search by name, id, status or mistake" aria-label="Search the students"><p aria-live="polite"></p></div>
<div class="wide">
<table>
<thead><tr>
<th><button type="button">Student</button></th>
<th class="number"><button type="button">Score</button></th>
@for(ExerciseResult exercise : page.statistics().exercises())
<th><button type="button">${exercise.title()}</button></th>
@endfor
<th><button type="button">Mistakes and adjustments</button></th>
</tr></thead>
<tbody>
@for(SubmissionResult student : page.results().submissions())
!{List<String> hidden = page.hiddenFailures(student);}
<tr><td><a href="${student.page()}">${student.identity().label()}</a></td><td class="number" data-key="${page.sortKey(student.score())}">${Scores.outOf(student.score(), student.max())}</td>@for(ExerciseResult exercise : student.exercises())<td data-key="${page.sortKey(exercise.score())}">@template.status(result = exercise) ${exercise.score() == null ? "" : Scores.format(exercise.score())}</td>@endfor<td>${page.mistakes(student)}@if(!student.adjustments().isEmpty())<p>raw score ${Scores.outOf(student.rawScore(), student.max())}@for(Adjustment each : student.adjustments()); ${Phrases.adjustment(each)}@endfor</p>@endif@if(!hidden.isEmpty())<details><summary>hidden failures</summary>${String.join("\n", hidden)}</details>@endif</td></tr>
@endfor
</tbody>
</table>
</div>
<div class="controls"><button type="button" class="more">Show more</button></div>
</section>
