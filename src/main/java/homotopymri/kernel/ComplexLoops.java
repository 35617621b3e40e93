package homotopymri.kernel;

/** The loops of {@link ComplexRows}. Each loads all that it needs before it stores. */
@SuppressWarnings("serial")
final class ComplexLoops extends OutOfLine {
  private ComplexLoops() {}

  static void addScaled(float p, float q, float[] aRe, float[] aIm, float[] re, float[] im) {
    for (int i = 0; i < re.length; i++) {
      float x = aRe[i];
      float y = aIm[i];
      float sumRe = re[i];
      float sumIm = im[i];
      re[i] = sumRe + p * x - q * y;
      im[i] = sumIm + p * y + q * x;
    }
  }

  static void multiply(float[] aRe, float[] aIm, float[] bRe, float[] bIm, float[] re, float[] im) {
    for (int i = 0; i < aRe.length; i++) {
      float p = aRe[i];
      float q = aIm[i];
      float x = bRe[i];
      float y = bIm[i];
      re[i] = p * x - q * y;
      im[i] = p * y + q * x;
    }
  }

  static void addProduct(
      float[] aRe, float[] aIm, float[] bRe, float[] bIm, float[] re, float[] im) {
    for (int i = 0; i < aRe.length; i++) {
      float p = aRe[i];
      float q = aIm[i];
      float x = bRe[i];
      float y = bIm[i];
      float sumRe = re[i];
      float sumIm = im[i];
      re[i] = sumRe + p * x - q * y;
      im[i] = sumIm + p * y + q * x;
    }
  }
}
