@import dev.batchline.cli.output.chart.Picture
@import dev.batchline.cli.output.chart.Gantt
@param Picture picture
<div class="scroll">
<svg class="chart" role="img" aria-label="Gantt chart. ${picture.title}" viewBox="0 0 ${Picture.WIDTH} ${picture.height}">
@template.layer("frame", picture.frame)
@template.layer("plot", picture.plot)
</svg>
</div>
