package homotopymri.validation;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Smoothing;
import homotopymri.linop.FourierEncoding;
import homotopymri.method.MethodResult;
import homotopymri.preprocess.HeldOutSamples;
import homotopymri.preprocess.MeasuredData;
import homotopymri.sampling.Mask;
import java.util.List;
import java.util.Optional;

/** The error of an image against a fully sampled scan, estimated from held-out samples. */
public final class ErrorEstimate {
  private ErrorEstimate() {}

  /** The map of each plane, whose mean square is the mean squared error. */
  public static Optional<List<Plane>> of(RepeatableRun finished) {
    boolean real = finished.result.real;
    List<Mask> held =
        finished.eachPlane(
            plane -> {
              FourierEncoding encoding = finished.planes.get(plane).encoding;
              return HeldOutSamples.of(real ? encoding.withConjugates() : encoding, real).heldOut;
            });
    MethodResult without =
        finished.repeat(
            plane -> {
              MeasuredData data = finished.planes.get(plane);
              Mask used = data.encoding.used();
              Mask kept =
                  Mask.of(
                      used.width(),
                      used.height(),
                      (x, y) -> used.isSampled(x, y) && !held.get(plane).isSampled(x, y));
              return data.withSamples(
                  Planes.map(data.kspace, kept::apply), data.encoding.restrictedTo(kept));
            });
    // The change that the missing samples cause grows with the root of their number.
    return Optional.of(
        finished.eachPlane(
            plane -> {
              Plane change =
                  Planes.magnitudeError(
                      without.images.get(plane).magnitude(),
                      finished.result.images.get(plane).magnitude());
              Planes.scale(
                  Math.sqrt(
                          (1 - finished.planes.get(plane).encoding.mask.fraction())
                              / held.get(plane).fraction())
                      / 2,
                  change);
              return Smoothing.gaussian(change, 2);
            }));
  }
}
