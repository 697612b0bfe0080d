@import dev.batchline.io.output.format.Words
@import dev.batchline.io.output.text.Heading
@import dev.batchline.io.output.text.Setting
@param String kind
@param Heading heading
@param gg.jte.Content body
<%-- A page about one file of orders. --%>
@template.page(kind + " for " + Setting.fileName(heading.file().name()), Words.of(heading.status()), heading.headline(), heading.notes(), String.join(". ", heading.setting()) + ".", body)
