@import java.util.*
@import org.rastergrade.algorithm.Words
@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.*
@import org.rastergrade.results.*
@param ClassPage page
!{Results results = page.results(); ClassStatistics statistics = page.statistics();}
@template.frame(title = results.title() + ": the class", body = @`
<header>
<div><h1>${results.title()}</h1><p>${Words.count(results.submissions().size(), "submission")}. ${statistics.passed()} passed everything. For the instructor only: it shows hidden cases.</p></div>
<p class="total"><small>median</small> ${Scores.outOf(statistics.median(), statistics.max())}</p>
</header>
<main>
<section id="attention">
<h2>Needs attention</h2>
!{Map<String, List<ClassStatistics.Concern>> concerns = statistics.concerns();}
@if(concerns.isEmpty() && results.notices().isEmpty())
<p>Nothing does.</p>
@endif
@for(Map.Entry<String, List<ClassStatistics.Concern>> topic : concerns.entrySet())
<details open="${topic.getValue().size() <= 10}"><summary>${topic.getKey()} <b>${topic.getValue().size()}</b></summary>
<ul>
@for(ClassStatistics.Concern concern : topic.getValue())
<li><a href="${concern.student().page()}">${concern.student().identity().label()}</a>: ${concern.detail()}</li>
@endfor
</ul>
</details>
@endfor
@if(!results.notices().isEmpty())
<details open="${results.notices().size() <= 30}"><summary>Unmatched files and students, and other notices <b>${results.notices().size()}</b></summary>
<ul>
@for(String notice : results.notices())
<li>${notice}</li>
@endfor
</ul>
</details>
@endif
</section>
<section id="scores">
<h2>Scores</h2>
!{int[] counts = statistics.histogram(); int tallest = Math.max(1, Arrays.stream(counts).max().orElse(0));}
<ol class="histogram">
@for(int bin = 0; bin < counts.length; bin++)
<li><b>${counts[bin]}</b><span style="height: ${120 * counts[bin] / tallest}px"></span>${page.binLabel(bin)}${bin < counts.length - 1 ? "+" : ""}</li>
@endfor
</ol>
<p class="fact">Mean ${Scores.outOf(statistics.mean(), statistics.max())}.</p>
</section>
<section id="mistakes">
<h2>What to teach again</h2>
!{List<ClassStatistics.CommonMistake> mistakes = statistics.mistakes();}
@if(mistakes.isEmpty())
<p>No mistake was diagnosed.</p>
@endif
@for(ClassStatistics.CommonMistake mistake : mistakes)
<details class="mistake"><summary><b>${mistake.students().size()}</b> <span class="bar"><span style="width: ${100 * mistake.students().size() / results.submissions().size()}%"></span></span> ${mistake.example().title()} <small>${mistake.exercise()}, <code>${mistake.example().id()}</code></small></summary>
        <p>For example: ${mistake.example().detail()}</p>
        <ul class="people">
          @for(ClassStatistics.Instance made : mistake.students())
            <li><a href="${made.student().page()}">${made.student().displayName()}</a> <small>${Phrases.points(-made.result().costOf(made.diagnosis()))} ${Phrases.lines(made.diagnosis().places())}</small>
            @if(made.result().diff().isPresent() && made.result().diagnoses().get(0).equals(made.diagnosis()))@template.diff(diff = made.result().diff().get())@endif</li>
          @endfor
        </ul>
</details>
@endfor
</section>
<section id="groups">
<h2>Pass rates</h2>
<p class="fact">Of the programs that ran, those that passed every case of the group.</p>
<div class="pair">
@for(int index = 0; index < statistics.exercises().size(); index++)
<table>
<thead><tr><th colspan="3">${statistics.exercises().get(index).title()}</th></tr></thead>
<tbody>
@for(ClassStatistics.PassRate rate : statistics.passRates(index))
<tr><th scope="row">${rate.group()}@if(rate.hidden()) <small>hidden</small>@endif</th><td><meter max="${rate.programs()}" value="${rate.passed()}"></meter></td><td class="number">${rate.percent()}%</td></tr>
@endfor
</tbody>
</table>
@endfor
</div>
</section>
@template.roster(page = page)
<p class="fact">Isolation: ${String.join(", ", results.isolation())}.</p>
</main>
<script>$unsafe{Pages.ROSTER}</script>
`)
