@import dev.batchline.io.output.drawing.Drawing
@param String name
@param Drawing drawing
<g class="${name}">
@for(Drawing.Box box : drawing.boxes())
<rect class="${box.style()}" x="${Drawing.pixels(box.x())}" y="${Drawing.pixels(box.y())}" width="${Drawing.pixels(box.width())}" height="${Drawing.pixels(box.height())}">@if(!box.tip().isEmpty())<title>${box.tip()}</title>@endif</rect>
@endfor
@for(Drawing.Outline outline : drawing.outlines())
<path class="${outline.style()}" d="M${Drawing.pixels(outline.x())} ${Drawing.pixels(outline.y())}${outline.path()}">@if(!outline.tip().isEmpty())<title>${outline.tip()}</title>@endif</path>
@endfor
@for(Drawing.Text text : drawing.texts())
<text class="${text.style()}" transform="${text.transform()}">${text.text()}</text>
@endfor
</g>
