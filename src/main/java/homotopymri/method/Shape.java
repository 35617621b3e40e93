package homotopymri.method;

/** The size of a reconstruction, as far as it decides the memory that it needs. Immutable. */
public final class Shape {
  final int width;
  final int height;
  final int coils;

  /** The real planes that make one image. */
  final int channels;

  final boolean isOffGrid;

  /** Those that are reconstructed jointly. */
  final int planes;

  public Shape(int width, int height, int coils, boolean complex, boolean isOffGrid, int planes) {
    this.width = width;
    this.height = height;
    this.coils = coils;
    // Coils may need a second set of maps.
    channels = coils > 1 ? 4 : complex ? 2 : 1;
    this.isOffGrid = isOffGrid;
    this.planes = planes;
  }

  Shape withPlanes(int count) {
    return new Shape(width, height, coils, channels > 1, isOffGrid, count);
  }
}
