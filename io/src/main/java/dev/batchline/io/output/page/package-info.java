/** The HTML pages and the SVG file, rendered from the templates in src/main/jte. */
@NullMarked
package dev.batchline.io.output.page;

import org.jspecify.annotations.NullMarked;
