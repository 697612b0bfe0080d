@import dev.batchline.cli.output.chart.Picture
@param Picture picture
<svg xmlns="http://www.w3.org/2000/svg" class="chart" role="img" width="${Picture.WIDTH}" height="${picture.height}" viewBox="0 0 ${Picture.WIDTH} ${picture.height}">
<title>${picture.title}</title>
$unsafe{"<style>\n" + Templates.resource("chart.css") + "</style>"}
@template.hatch()
<rect width="100%" height="100%" fill="#fff"></rect>
@template.layer("frame", picture.frame)
@template.layer("plot", picture.plot)
</svg>
