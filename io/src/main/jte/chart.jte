@import dev.batchline.io.output.chart.ChartLayout
@import dev.batchline.io.output.drawing.Scene
@param ChartLayout chart
<div class="scroll">
<svg class="chart" role="img" aria-label="Gantt chart. ${chart.title}" viewBox="0 0 ${Scene.WIDTH} ${chart.height}">
@template.drawing("frame", chart.frame)
@template.drawing("legend", chart.legend)
@template.drawing("plot", chart.scene.whole())
</svg>
</div>
