package homotopymri.io.read;

import java.io.IOException;

/** Complex lines from two real arrays. */
final class SplitLines extends ForwardingLines {
  private final Lines imaginary;

  SplitLines(Lines real, Lines imaginary) {
    super(real);
    this.imaginary = imaginary;
  }

  @Override
  public void read(int[] index, int axis, float[] re, float[] im) throws IOException {
    stored.read(index, axis, re, im);
    imaginary.read(index, axis, im, im);
  }
}
