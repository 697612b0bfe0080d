package dev.batchline.io.notation;

/** What stands before a number's fraction. The other mark may then group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char fraction;
  final char thousands;

  DecimalMark(char fraction, char thousands) {
    this.fraction = fraction;
    this.thousands = thousands;
  }
}
