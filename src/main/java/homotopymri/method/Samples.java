package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.coils.Whitening;
import homotopymri.sampling.Mask;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a method is given of one slice, in the data's units. */
public final class Samples {
  /** Each coil's k-space, with zeros outside the mask. */
  final List<ComplexPlane> coils;

  final Mask mask;
  final boolean real;
  final boolean nonNegative;

  /** NaN if it is not stated. */
  final double noiseLevel;

  /** Empty unless the user gave some. */
  final List<ComplexPlane> maps;

  /** Each coil's k-space for the maps alone, of any size; or none. */
  final List<ComplexPlane> calibration;

  /** Null without a noise scan. */
  final @Nullable Whitening whitening;

  public Samples(
      List<ComplexPlane> coils,
      Mask mask,
      boolean real,
      boolean nonNegative,
      double noiseLevel,
      List<ComplexPlane> maps,
      List<ComplexPlane> calibration,
      @Nullable Whitening whitening) {
    this.calibration = calibration;
    this.whitening = whitening;
    this.coils = coils;
    this.mask = mask;
    this.real = real;
    this.nonNegative = nonNegative;
    this.noiseLevel = noiseLevel;
    this.maps = maps;
  }
}
