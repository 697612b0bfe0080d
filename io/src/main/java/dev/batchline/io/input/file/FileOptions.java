package dev.batchline.io.input.file;

import dev.batchline.io.input.table.HeaderSearch;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to find a table in a file.
 *
 * @param sheet the workbook's sheet, or null to find it
 * @param encoding the text's encoding, or null to find it
 * @param search recognises the header of the kind of table that is wanted
 */
public record FileOptions(
    @Nullable String sheet, @Nullable Charset encoding, HeaderSearch search) {}
