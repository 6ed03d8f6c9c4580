@import org.rastergrade.output.page.*
@param Worksheet sheet
@template.frame(title = sheet.exercise().heading().title(), body = @`
<style>$unsafe{Pages.WORKSHEET_STYLE}</style>
<header><h1>${sheet.exercise().heading().title()}</h1></header>
<main id="worksheet" data-exercise="${sheet.exercise().id()}" data-problems="${sheet.problemsAsJson()}">
<section>
@for(String paragraph : sheet.instructions())
<p>${paragraph}</p>
@endfor
<p><label>Your student id <input id="student" autocomplete="off" autocapitalize="off" spellcheck="false" maxlength="80"></label></p>
<noscript><p class="note">This worksheet needs JavaScript.</p></noscript>
</section>
<div id="problems"></div>
<section class="actions">
<button type="button" id="save">Save my answers</button> <button type="button" id="clear">Start again</button>
<p id="status" role="status">Your work is kept in this browser as you type. To hand it in, save it and upload the file.</p>
</section>
</main>
<script>$unsafe{Pages.WORKSHEET}</script>
`)
