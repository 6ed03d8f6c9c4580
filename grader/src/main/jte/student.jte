@import org.rastergrade.assess.mark.Verdict
@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.Phrases
@import org.rastergrade.results.*
@param StudentPage page
!{SubmissionResult result = page.result;}
@template.frame(title = result.displayName() + ": " + page.title, body = @`
<header>
<div><h1>${result.displayName()}</h1><p>${page.title}</p></div>
<p class="total">${Scores.outOf(result.score(), result.max())}</p>
</header>
<main>
<section>
<table class="sum">
@for(int index = 0; index < result.exercises().size(); index++)
!{ExerciseResult exercise = result.exercises().get(index);}
<tr><th scope="row"><a href="#exercise-${index}">${exercise.title()}</a></th><td>@template.status(result = exercise)</td><td class="number">${Scores.outOf(exercise.score(), exercise.max())}</td></tr>
@endfor
@if(!result.adjustments().isEmpty())
<tr class="subtotal"><th scope="row">Raw score</th><td></td><td class="number">${Scores.outOf(result.rawScore(), result.max())}</td></tr>
@for(Adjustment adjustment : result.adjustments())
<tr><th scope="row">${adjustment.kind()}</th><td>${adjustment.reason()}</td><td class="number">${Phrases.signed(adjustment.points())}</td></tr>
@endfor
<tr class="subtotal"><th scope="row">Final score</th><td></td><td class="number">${Scores.outOf(result.score(), result.max())}</td></tr>
@endif
</table>
@for(String note : result.notes())
<p class="note">${note}</p>
@endfor
</section>
@for(int index = 0; index < page.verdicts.size(); index++)
<section id="exercise-${index}">
@template.exercise(page = page, verdict = page.verdicts.get(index))
</section>
@endfor
@if(!page.listings.isEmpty())
<section>
<h2>Your source</h2>
@for(SourceListing listing : page.listings)
<h3>${listing.path()}</h3>
<ol class="source">
@for(SourceListing.Line line : listing.lines())
@if(line.afterGap())
<li class="gap">(lines left out)</li>
@endif
@if(line.blamed())
<li class="blamed" id="${listing.anchor(line.number())}" value="${line.number()}"><mark>${line.text()}</mark></li>
@elseif(line.afterGap())
<li value="${line.number()}">${line.text()}</li>
@else
<li>${line.text()}</li>
@endif
@endfor
</ol>
@endfor
</section>
@endif
</main>
<script>$unsafe{Pages.STEPPER}</script>
`)
