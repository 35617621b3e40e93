package homotopymri.preprocess;

import homotopymri.array.ComplexPlane;
import homotopymri.coils.Whitening;
import homotopymri.linop.FourierEncoding;
import homotopymri.linop.NonCartesianFft;
import homotopymri.recon.ImageModel;
import java.util.Collections;
import java.util.List;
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
        Collections.emptyList(),
        Collections.emptyList(),
        null);
  }

  private MeasuredData(
      List<ComplexPlane> kspace,
      FourierEncoding encoding,
      ImageModel model,
      double noiseLevel,
      List<ComplexPlane> maps,
      List<ComplexPlane> calibration,
      @Nullable Whitening whitening) {
    this.kspace = kspace;
    this.encoding = encoding;
    this.model = model;
    this.noiseLevel = noiseLevel;
    this.maps = maps;
    this.calibration = calibration;
    this.whitening = whitening;
  }

  public MeasuredData withSamples(List<ComplexPlane> other, FourierEncoding where) {
    return new MeasuredData(other, where, model, noiseLevel, maps, calibration, whitening);
  }

  public MeasuredData withModel(ImageModel other) {
    return new MeasuredData(kspace, encoding, other, noiseLevel, maps, calibration, whitening);
  }

  public MeasuredData withNoise(double level, @Nullable Whitening other) {
    return new MeasuredData(kspace, encoding, model, level, maps, calibration, other);
  }

  public MeasuredData withMaps(List<ComplexPlane> other) {
    return new MeasuredData(
        kspace, encoding, ImageModel.COMPLEX, noiseLevel, other, calibration, whitening);
  }

  public MeasuredData withCalibration(List<ComplexPlane> other) {
    return new MeasuredData(kspace, encoding, model, noiseLevel, maps, other, whitening);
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
