@import dev.batchline.cli.output.chart.Layer
@param String name
@param Layer layer
<g class="${name}">
@for(Layer.Box box : layer.boxes)
<rect class="${box.style()}" x="${box.x()}" y="${box.y()}" width="${box.width()}" height="${box.height()}">@if(!box.tip().isEmpty())<title>${box.tip()}</title>@endif</rect>
@endfor
@for(Layer.Outline outline : layer.outlines)
<path class="${outline.style()}" d="${outline.path()}">@if(!outline.tip().isEmpty())<title>${outline.tip()}</title>@endif</path>
@endfor
@for(Layer.Text text : layer.texts)
<text class="${text.style()}" transform="${text.transform()}">${text.text()}</text>
@endfor
</g>
