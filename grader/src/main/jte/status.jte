@import org.rastergrade.output.text.Phrases
@import org.rastergrade.results.ExerciseResult
@param ExerciseResult result
<span class="status ${Phrases.isPartlyRight(result) ? "partly" : result.status().id()}">${Phrases.outcome(result)}</span>
