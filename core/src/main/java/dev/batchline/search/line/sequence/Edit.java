package dev.batchline.search.line.sequence;

/**
 * What a {@link Change} does to one sequence. The batches before {@link #from} stay, and the pieces
 * follow them. A piece is a range of some sequence's batches, or of the change's new batches. The
 * last piece is the sequence's own from {@link #to} on, and may be empty.
 */
final class Edit {
  /** The source of a piece that consists of new batches. */
  static final int NEW = -1;

  final int[] source = new int[Change.MOST_PIECES];
  final int[] first = new int[Change.MOST_PIECES];
  final int[] end = new int[Change.MOST_PIECES];
  int pieces;
  int sequence;
  int from;
  int to;

  /** A lower bound on the rise in energy. */
  double estimate;

  void add(int pieceSource, int pieceFirst, int pieceEnd) {
    source[pieces] = pieceSource;
    first[pieces] = pieceFirst;
    end[pieces++] = pieceEnd;
  }
}
