@import dev.batchline.io.output.chart.ChartLayout
@import dev.batchline.io.output.drawing.Scene
@import dev.batchline.io.output.page.Templates
@param ChartLayout chart
<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" width="${Scene.WIDTH}" height="${chart.height}" viewBox="0 0 ${Scene.WIDTH} ${chart.height}">
<title>${chart.title}</title>
$unsafe{"<style>\n" + Templates.resource("chart.css") + "</style>"}
@template.hatch()
<rect width="100%" height="100%" fill="#fff"></rect>
@template.drawing("frame", chart.frame)
@template.drawing("legend", chart.legend)
@template.drawing("plot", chart.scene.whole())
</svg>
