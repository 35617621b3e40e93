package homotopymri.preprocess;

import homotopymri.array.ComplexPlane;
import homotopymri.coils.Whitening;
import homotopymri.kernel.Planes;
import homotopymri.linop.FourierEncoding;
import homotopymri.linop.NonCartesianFft;
import homotopymri.recon.ImageModel;
import homotopymri.sampling.Mask;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * All that a reconstruction sees of one plane, in the units of the data: the samples, their
 * encoding, and what the user gives. The API's {@code Acquisition} wraps it. Immutable.
 */
public final class MeasuredData {
  /** Each coil's samples, as the encoding has them. */
  public final List<ComplexPlane> kspace;

  public final FourierEncoding encoding;
  public final ImageModel model;

  /** NaN if the user gives none. */
  public final double noiseLevel;

  /** The part of the noise that was added in a simulation. The reference is without it. */
  public final double addedNoise;

  /** The user's coil maps, if there are any. */
  public final List<ComplexPlane> maps;

  /** Each coil's k-space of a reference scan of any size, if there is one. */
  public final List<ComplexPlane> calibration;

  /** Null without a noise scan. */
  public final @Nullable Whitening whitening;

  /** Samples of which nothing else is known. */
  public MeasuredData(List<ComplexPlane> kspace, FourierEncoding encoding) {
    this(
        kspace,
        encoding,
        ImageModel.COMPLEX,
        Double.NaN,
        0,
        Collections.emptyList(),
        Collections.emptyList(),
        null);
  }

  private MeasuredData(
      List<ComplexPlane> kspace,
      FourierEncoding encoding,
      ImageModel model,
      double noiseLevel,
      double addedNoise,
      List<ComplexPlane> maps,
      List<ComplexPlane> calibration,
      @Nullable Whitening whitening) {
    this.kspace = kspace;
    this.encoding = encoding;
    this.model = model;
    this.noiseLevel = noiseLevel;
    this.addedNoise = addedNoise;
    this.maps = maps;
    this.calibration = calibration;
    this.whitening = whitening;
  }

  public MeasuredData withSamples(List<ComplexPlane> other, FourierEncoding where) {
    return new MeasuredData(
        other, where, model, noiseLevel, addedNoise, maps, calibration, whitening);
  }

  public MeasuredData withModel(ImageModel other) {
    return new MeasuredData(
        kspace, encoding, other, noiseLevel, addedNoise, maps, calibration, whitening);
  }

  public MeasuredData withNoise(double level, @Nullable Whitening other) {
    return new MeasuredData(kspace, encoding, model, level, addedNoise, maps, calibration, other);
  }

  /** Adds complex Gaussian noise, whose real and imaginary parts have this standard deviation. */
  public MeasuredData plusNoise(double level, long seed) {
    List<ComplexPlane> noisy = noise(level, seed);
    Planes.add(Planes.parts(kspace), Planes.parts(noisy));
    return new MeasuredData(
        noisy,
        encoding,
        model,
        Math.hypot(noiseLevel, level),
        Math.hypot(addedNoise, level),
        maps,
        calibration,
        whitening == null ? null : whitening.plusNoise(level));
  }

  /** Such noise alone, at the samples of each coil. */
  public List<ComplexPlane> noise(double level, long seed) {
    Mask mask = encoding.used();
    Random random = new Random(seed);
    List<ComplexPlane> coils = Planes.scaled(kspace, 0);
    for (ComplexPlane coil : coils) {
      for (int y = 0; y < mask.height(); y++) {
        for (int x = 0; x < mask.width(); x++) {
          if (mask.isSampled(x, y)) {
            coil.real().set(x, y, (float) (level * random.nextGaussian()));
            coil.imaginary().set(x, y, (float) (level * random.nextGaussian()));
          }
        }
      }
    }
    return coils;
  }

  public MeasuredData withMaps(List<ComplexPlane> other) {
    return new MeasuredData(
        kspace,
        encoding,
        ImageModel.COMPLEX,
        noiseLevel,
        addedNoise,
        other,
        calibration,
        whitening);
  }

  public MeasuredData withCalibration(List<ComplexPlane> other) {
    return new MeasuredData(
        kspace, encoding, model, noiseLevel, addedNoise, maps, other, whitening);
  }

  /** The given noise level, or else an estimate that is made now. */
  public double givenOrEstimatedNoise() {
    return Double.isNaN(noiseLevel) ? NoiseEstimate.of(kspace, encoding, whitening) : noiseLevel;
  }

  /** Whether the image is seen through coil maps. */
  public boolean needsMaps() {
    return kspace.size() > 1 || !maps.isEmpty();
  }

  /** The size of a stack of so many planes like this one. */
  public ProblemSize size(int planes) {
    return new ProblemSize(
        encoding.mask.width(),
        encoding.mask.height(),
        kspace.size(),
        model == ImageModel.COMPLEX,
        encoding instanceof NonCartesianFft,
        planes);
  }
}
