@import java.util.List
@import org.rastergrade.algorithm.*
@import org.rastergrade.assess.judge.*
@import org.rastergrade.assess.mark.Verdict
@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.*
@import org.rastergrade.results.*
@import org.rastergrade.results.Diagnosis
@param StudentPage page
@param Verdict verdict
!{ExerciseResult result = verdict.result();}
<h2>${result.title()} @template.status(result = result)</h2>
@if(result.status() == Status.COMPILE_ERROR)
<h3>The compiler says</h3>
<pre>${result.message()}</pre>
@elseif(!result.message().isEmpty())
<p class="note">${result.message()}</p>
@endif
@if(!result.diagnoses().isEmpty())
@template.bill(page = page, result = result)
@endif
!{List<Exhibit> exhibits = page.exhibits(verdict);}
@for(Exhibit exhibit : exhibits)
!{Observation seen = exhibit.observation(); }
<h3>${exhibits.indexOf(exhibit) == 0 ? "Your program on" : "First failing case, " + exhibit.name() + ":"} ${seen.where()}</h3>
@if(!seen.passed())
<p>Your program ${Words.outcome(seen)}.
</p>
@endif
@template.stepper(figure = new Figure(seen, StepTable.of(seen, true)), compared = true)
@endfor
@for(WorkedTable table : verdict.feedback().tables())
@if(!table.file().isEmpty())
<h3>Your table for ${table.problem().problem().describe()}</h3>
@template.stepper(figure = new Figure(table.observation(), StepTable.of(table)), compared = true)
@endif
@endfor
@if(!result.groups().isEmpty())
!{boolean byCase = !verdict.exercise().marking().byMistake(); boolean isTable = verdict.exercise().isTable();}
<h3>${byCase ? "How the score adds up" : isTable ? "The problems" : "The cases"}</h3>
<div class="pair">
<table class="groups">
<thead><tr><th>${isTable ? "Problem" : "Group of cases"}</th><th class="number">${isTable ? "Rows right" : "Passed"}</th>@if(byCase)<th class="number">Points</th>@endif</tr></thead>
<tbody>
@for(GroupResult group : result.groups())
<tr class="${group.passed() == group.cases() ? "pass" : "fail"}"><th scope="row">${group.name()}@if(group.hidden()) <small>hidden</small>@endif</th><td class="number">${group.passed()} of ${group.cases()}</td>@if(byCase)<td class="number">${Scores.outOf(group.score(), group.max())}</td>@endif</tr>
      @endfor
      @for(Breach breach : byCase ? result.breaches() : List.<Breach>of())
<tr class="fail"><th scope="row" colspan="2">rule ${breach.rule()} <small>${breach.message()}</small></th><td class="number">${Phrases.signed(-breach.cost())}</td></tr>
@endfor
@if(byCase)<tr class="subtotal"><th scope="row" colspan="2">Score <small>rounded once, at the end</small></th><td class="number">${Scores.outOf(result.score(), result.max())}</td></tr>@endif
</tbody>
</table>
<div>
!{List<Sector> wheel = Sector.wheel(verdict);}
@if(!wheel.isEmpty())
<figure class="wheel">
<svg viewBox="-68 -62 136 124" role="img" aria-label="The directions in which your lines are right">
@for(Sector sector : wheel)
<g class="${sector.state()}"><path d="${sector.wedge()}"></path><g transform="translate(${sector.middle()})"><text y="-1" class="symbol">${sector.symbol()}</text><text y="7">${sector.passed()}/${sector.cases()}</text></g></g>
@endfor
<text x="59" y="2">+x</text><text x="-59" y="2">−x</text><text y="-54">+y</text><text y="59">−y</text>
</svg>
<figcaption>Public cases that pass, by the octant that the line points into.</figcaption>
</figure>
@endif
@for(String fact : Phrases.technique(result))
<p class="fact">${fact}</p>
@endfor
@if(verdict.exercise().heading().withheld() > 0)
<p class="fact">This is a self-check of the public cases.${Phrases.hiddenRemain(verdict.exercise().heading().withheld())}</p>
@endif
</div>
</div>
@endif
@if(page.printer(verdict).isPresent())
<h3>What your program printed on ${page.printer(verdict).get().observation().where()}</h3>
<pre>${page.printer(verdict).get().printed()}</pre>
@endif
