package homotopymri.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.StringJoiner;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** With so many decimals, for people. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** With at most so many significant digits, and an exponent only if it is very large or small. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean ordinary = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    return ordinary ? rounded.toPlainString() : Double.toString(rounded.doubleValue());
  }

  /** With the digits that single precision holds, for files. */
  public static String precise(double value) {
    return significant(value, 9);
  }

  public static String percent(double fraction) {
    return fixed(100 * fraction, 1) + " %";
  }

  /** As WIDTHxHEIGHT. */
  public static String size(int width, int height) {
    return width + "x" + height;
  }

  public static String megabytes(double bytes) {
    return (long) Math.ceil(bytes / (1 << 20)) + " MB";
  }

  /** Indices from 0, as in "slices 1 to 3, 7". */
  public static String slices(BitSet indices) {
    StringJoiner runs =
        new StringJoiner(", ", indices.cardinality() == 1 ? "slice " : "slices ", "");
    int first = indices.nextSetBit(0);
    while (first >= 0) {
      int end = indices.nextClearBit(first);
      runs.add((first + 1) + (end > first + 1 ? " to " + end : ""));
      first = indices.nextSetBit(end);
    }
    return runs.toString();
  }
}
