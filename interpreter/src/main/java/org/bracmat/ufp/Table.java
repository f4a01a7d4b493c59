package org.bracmat.ufp;

import java.util.Arrays;

/**
 * An array: a row-major block of doubles with a cursor. Generated code calls the methods that take
 * and give doubles; those that have nothing to give, give 0.
 */
final class Table implements Variable {
  private static final double[] UNALLOCATED = {};
  private static final int MOST_ELEMENTS = Integer.MAX_VALUE - 8;

  private final String name;
  private double[] elements = UNALLOCATED;
  private int cursor;

  /** An extent is 0 until it is known. The array is shared with callers, so it never changes. */
  private int[] extents;

  Table(String name, int[] extents) {
    this.name = name;
    this.extents = extents;
  }

  int[] extents() {
    return extents;
  }

  double[] elements() {
    if (elements == UNALLOCATED) {
      throw new UfpError("the tbl$ of array " + name + " has not run");
    }
    return elements;
  }

  /** Takes new elements, as many as before. */
  void load(double[] values) {
    System.arraycopy(values, 0, elements, 0, values.length);
    cursor = 0;
  }

  /** Becomes a view of the array that is passed to a function. */
  double share(Table argument) {
    elements = argument.elements;
    extents = argument.extents;
    cursor = argument.cursor;
    return 0;
  }

  double fixExtent(double dimension, double extent) {
    int index = (int) dimension;
    if (!(extent > -1 && extent <= MOST_ELEMENTS)) {
      throw new UfpError("array " + name + " cannot have the extent " + extent);
    }
    if (extents[index] == 0) {
      extents = extents.clone();
      extents[index] = (int) extent;
    } else if (extents[index] != (int) extent) {
      throw new UfpError(
          "array " + name + " cannot change its extent " + extents[index] + " to " + (int) extent);
    }
    return 0;
  }

  /** Gives it the size that its extents call for, with all elements zero. */
  double allocate() {
    double size = 1;
    for (int extent : extents) {
      size *= extent;
    }
    try {
      if (size == elements.length && elements != UNALLOCATED) {
        Arrays.fill(elements, 0);
      } else {
        elements = new double[(int) size];
      }
    } catch (OutOfMemoryError tooLarge) {
      throw new UfpError("array " + name + " does not fit in memory: " + Arrays.toString(extents));
    }
    cursor = 0;
    return 0;
  }

  double rank() {
    return extents.length;
  }

  double extent(double dimension) {
    return dimension > -1 && dimension < extents.length ? extents[(int) dimension] : 0;
  }

  /** Gives its second argument, provided that the array has this rank. */
  double withRank(double rank, double passed) {
    if (rank != extents.length) {
      throw new UfpError("array " + name + " has rank " + extents.length + ", not " + (int) rank);
    }
    return passed;
  }

  /** The offset after one more index, given the offset that the indices before it make. */
  double offset(double outer, double index, double dimension) {
    return truncated(outer) * extents[(int) dimension] + truncated(index);
  }

  double seek(double offset) {
    if (!(offset > -1 && offset < elements.length)) {
      throw outside(offset);
    }
    cursor = (int) offset;
    return 0;
  }

  double read() {
    return occupied()[cursor];
  }

  double write(double value) {
    occupied()[cursor] = value;
    return value;
  }

  double readAt(double offset) {
    seek(offset);
    return elements[cursor];
  }

  double writeAt(double value, double offset) {
    seek(offset);
    elements[cursor] = value;
    return value;
  }

  private double[] occupied() {
    if (elements.length == 0) {
      throw outside(0);
    }
    return elements;
  }

  private static double truncated(double number) {
    return number < 0 ? Math.ceil(number) : Math.floor(number);
  }

  private UfpError outside(double offset) {
    String shown = Double.isFinite(offset) ? Long.toString((long) offset) : Double.toString(offset);
    return new UfpError(
        "offset " + shown + " is outside array " + name + " of size " + elements().length);
  }

  @Override
  public String toString() {
    return name;
  }
}
