@param String diff
<div class="diff">
@for(String line : diff.lines().filter(each -> !each.startsWith("--- a/") && !each.startsWith("\\")).toList())
  @if(line.startsWith("+++ b/"))
    <b>${line.substring(6)}</b>
  @elseif(line.startsWith("@@"))
    <small>from line ${line.replaceAll("@@ -(\\d+).*", "$1")}</small>
  @elseif(line.startsWith("+"))
    <ins>${line}</ins>
  @elseif(line.startsWith("-"))
    <del>${line}</del>
  @else
    <span>${line}</span>
  @endif
@endfor
</div>
