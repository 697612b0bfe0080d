package dev.batchline.io.notation;

/** A cell in the one spelling that is read back the same, whatever the source's locale. */
public record Cell(Kind kind, String text) {
  public static final Cell EMPTY = new Cell(Kind.EMPTY, "");

  /** What a cell holds, and so how its text is spelt. */
  public enum Kind {
    EMPTY,
    /** As typed, less surrounding white space. */
    TEXT,
    /** A plain decimal in its column's own unit: {@code -1234.5}. */
    NUMBER,
    /** Hours, minutes and perhaps seconds: {@code 1:30}, {@code 36:00:15}. */
    DURATION,
    /** A whole day: {@code 2027-01-04}. */
    DATE,
    /** {@code 2027-01-04 16:00}, or with seconds {@code 2027-01-04 16:00:30}. */
    DATE_TIME
  }
}
