package dev.batchline.io.output;

/** The forms that a report can take on standard output. */
public enum Format {
  TABLE,
  JSON,
  CSV
}
