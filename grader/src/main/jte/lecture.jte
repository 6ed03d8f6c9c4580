@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.Lecture
@param Lecture lecture
@template.frame(title = lecture.title(), body = @`
<main>
<section>
<h1>${lecture.title()}</h1>
@for(String line : lecture.preamble())
<p>${line}</p>
@endfor
@template.stepper(figure = new Figure(lecture.observation(), lecture.table()), compared = false)
</section>
</main>
<script>$unsafe{Pages.STEPPER}</script>
`)
