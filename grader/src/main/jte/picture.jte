@import org.rastergrade.output.page.*
@import org.rastergrade.output.text.*
@param Figure figure
!{int wide = figure.width() + figure.margin() + 4; int high = figure.height() + figure.labelSize() + 6;}
<svg class="picture${figure.shaded() ? " shaded" : ""}" viewBox="${-figure.margin()} -1 ${wide} ${high}" width="${wide * Math.min(45, 5200 / Math.max(wide, high)) / 10}" role="img" aria-label="Pixel grid for ${figure.observation.where()}">
@for(Figure.Shade given : figure.backdrop())<rect x="${given.x()}" y="${given.y()}" width="10" height="10" fill="${given.color()}"></rect>@endfor
@if(figure.shaded())
@for(Figure.Shade shade : figure.shades())<rect x="${shade.x()}" y="${shade.y()}" width="10" height="10" fill="${shade.color()}"></rect>@endfor
@else
<path class="matched" d="${figure.marks(Cell.MATCHED, "m-4-4h8v8h-8z")}"></path>
@endif
<path class="grid" d="${figure.grid()}"></path>
<path class="missing" d="${figure.marks(Cell.MISSING, "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0")}"></path>
<path class="extra" d="${figure.marks(Cell.EXTRA, "m-3-3l6 6m0-6l-6 6")}"></path>
<path class="misshaded" d="${figure.marks(Cell.MISSHADED, "m0-3l3 5.5h-6z")}"></path>
<svg width="${figure.width()}" height="${figure.height()}">
<path class="ideal" d="${figure.outline()}"></path>
!{String[] marks = (figure.steps.isEmpty() ? "" : figure.cursor(figure.steps.get(figure.start))).split(",", -1);}
@for(int mark = 0; mark < 3; mark++)
!{boolean shown = mark < marks.length && !marks[mark].isEmpty();}
<path class="cursor ${mark < 2 ? "candidate" : "midpoint"}" d="${mark < 2 ? "M-4.7-4.7h9.4v9.4h-9.4z" : "M0-2L2 0L0 2L-2 0z"}" transform="translate(${shown ? marks[mark] : "-99 -99"})"></path>
@endfor
</svg>
<g font-size="${figure.labelSize()}">
@for(Figure.Label label : figure.columns())<text x="${label.at()}" y="${figure.height() + figure.labelSize() + 2}">${label.value()}</text>@endfor
@for(Figure.Label label : figure.rows())<text class="row" x="-2" y="${label.at() + figure.labelSize() / 3}">${label.value()}</text>@endfor
</g>
</svg>
