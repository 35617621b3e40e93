package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.solver.SolutionPath;
import java.util.List;
import java.util.function.IntFunction;

/** The result of a method for a stack of planes, in the data's units. */
public final class MethodResult {
  public final List<ComplexPlane> images;

  /**
   * Makes a plane's image as each real coil sees it, before any data consistency. Its Fourier
   * transform predicts any sample.
   */
  public final IntFunction<List<ComplexPlane>> coilImages;

  /** Whether the images were reconstructed as real ones. */
  public final boolean real;

  public final SolutionPath path;

  /** The given noise level, or else the estimated one. NaN if the method needed none. */
  public final double noiseLevel;

  public final int virtualCoils;

  /** The fraction by which the images were then moved towards the samples. */
  public final double consistency;

  public MethodResult(
      List<ComplexPlane> images,
      IntFunction<List<ComplexPlane>> coilImages,
      boolean real,
      SolutionPath path,
      double noiseLevel,
      int virtualCoils) {
    this(images, coilImages, real, path, noiseLevel, virtualCoils, 0);
  }

  private MethodResult(
      List<ComplexPlane> images,
      IntFunction<List<ComplexPlane>> coilImages,
      boolean real,
      SolutionPath path,
      double noiseLevel,
      int virtualCoils,
      double consistency) {
    this.consistency = consistency;
    this.images = images;
    this.coilImages = coilImages;
    this.real = real;
    this.path = path;
    this.noiseLevel = noiseLevel;
    this.virtualCoils = virtualCoils;
  }

  MethodResult withConsistency(double fraction) {
    return new MethodResult(images, coilImages, real, path, noiseLevel, virtualCoils, fraction);
  }
}
