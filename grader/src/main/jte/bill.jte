@import org.rastergrade.output.page.StudentPage
@import org.rastergrade.output.text.Phrases
@import org.rastergrade.results.*
@param StudentPage page
@param ExerciseResult result
<table class="diagnoses">
  <tbody>
  <tr><th scope="row">Full marks</th><td class="number">${Scores.format(result.max())}</td></tr>
  @for(Diagnosis diagnosis : result.diagnoses())
    <tr class="mistake-row" data-mistake="${diagnosis.id()}"><td>
      <b>${diagnosis.title()}</b>
      @for(Place place : diagnosis.places())
        <p class="place"><a href="#${page.anchor(place)}">${place.toString()}</a> <code>${page.quoted(place)}</code></p>
      @endfor
      <p>${diagnosis.detail()}</p>
    </td><td class="number">${Phrases.signed(-result.costOf(diagnosis))}</td></tr>
  @endfor
  <tr class="subtotal"><th scope="row">Score</th><td class="number">${Scores.outOf(result.score(), result.max())}</td></tr>
  </tbody>
</table>
@if(result.diff().isPresent())
  <h3>${result.repair() == null ? "A repair of some of it" : "With this repair, every case passes"}</h3>
  @template.diff(diff = result.diff().get())
@endif
