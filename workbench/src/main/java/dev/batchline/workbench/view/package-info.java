/**
 * What the page shows and offers for download. The records here are sent as JSON; api.js has their
 * types.
 */
@NullMarked
package dev.batchline.workbench.view;

import org.jspecify.annotations.NullMarked;
