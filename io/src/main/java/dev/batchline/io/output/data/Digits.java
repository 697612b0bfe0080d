package dev.batchline.io.output.data;

/**
 * Spells whole numbers in ASCII, four digits at a time. A loop over the digits would end at a point
 * that the processor cannot predict, which costs more than the arithmetic.
 */
final class Digits {
  /** The most bytes that are written for a number. Those past its end mean nothing. */
  static final int ROOM = 20;

  private static final int GROUP = 10_000;
  private static final int FOUR_ZEROS = 0x30303030;

  private Digits() {}

  /** Writes a number of 0 or more, and returns where it ends. */
  static int write(long number, byte[] bytes, int at) {
    if (number < GROUP) {
      int digits = split((int) number);
      int zeros = Integer.numberOfTrailingZeros(digits | 1 << 24) >> 3;
      return put(digits >>> (8 * zeros), bytes, at) - zeros;
    }
    long high = number / GROUP;
    return put(split((int) (number - high * GROUP)), bytes, write(high, bytes, at));
  }

  /** Returns a digit in each byte, the first in the lowest. */
  private static int split(int group) {
    // In this range, the products and shifts divide exactly by 100 and by 10.
    int hundreds = (group * 5243) >>> 19;
    int pairs = hundreds | ((group - 100 * hundreds) << 16);
    int tens = ((pairs * 103) >>> 10) & 0x000F000F;
    return tens | ((pairs - 10 * tens) << 8);
  }

  private static int put(int digits, byte[] bytes, int at) {
    int ascii = digits | FOUR_ZEROS;
    bytes[at] = (byte) ascii;
    bytes[at + 1] = (byte) (ascii >> 8);
    bytes[at + 2] = (byte) (ascii >> 16);
    bytes[at + 3] = (byte) (ascii >> 24);
    return at + 4;
  }
}
