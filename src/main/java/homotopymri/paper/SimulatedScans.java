package homotopymri.paper;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Role;
import homotopymri.io.array.Stack;
import homotopymri.io.array.StackAxes;
import homotopymri.job.Demo;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Vectors;
import homotopymri.recon.Acquisition;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.sampling.Trajectory;
import homotopymri.text.Labels;
import ij.process.ImageProcessor;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Scans to learn with, simulated from the demo's brain slice. They are the same in every run. */
public final class SimulatedScans {
  private static final int COILS = 8;
  private static final int FRAMES = 20;
  private static final int SPOKES = 48;

  /** The noise of each sample, in the units of the brain, whose peak is about 160. */
  private static final double NOISE = 0.5;

  /** The radius of the ring of coils, and the reach of each, in fields of view. */
  private static final double RING = 0.6;

  private static final double REACH = 0.4;

  private SimulatedScans() {}

  /** The brain slice in floating point, for ImageJ's own processing. */
  public static ImageProcessor slice() {
    return Demo.image(Demo.IMAGE).getProcessor().convertToFloat();
  }

  public static Plane brain() {
    return toPlane(slice());
  }

  private static Plane toPlane(ImageProcessor image) {
    return Plane.of(image.getWidth(), image.getHeight(), (float[]) image.getPixels());
  }

  /** Fully sampled k-space from a ring of coils. */
  public static Stack coils() {
    List<ComplexPlane> kspace = Planes.map(coilImages(), CentredFft::forward);
    return asKspace(
        Acquisition.measured(
            kspace, Mask.of(kspace.get(0).width(), kspace.get(0).height(), (x, y) -> true)));
  }

  public static Trajectory trajectory() {
    Plane brain = brain();
    return MaskDesign.ofSpokes(Pattern.GOLDEN, SPOKES).trajectory(brain.width(), brain.height(), 0);
  }

  /** The samples of the same coils along a trajectory. */
  public static Stack spokes(Trajectory trajectory) {
    return asKspace(Acquisition.simulateAlong(coilImages(), trajectory));
  }

  private static Stack asKspace(Acquisition samples) {
    List<ComplexPlane> noisy = samples.plusNoise(NOISE, 0).kspace();
    return new Stack(
            COILS, noisy::get, Stack.Values.COMPLEX, Geometry.NONE, Collections.emptyList())
        .ofCoils(Labels.of(Role.KSPACE), COILS);
  }

  /**
   * The brain with a smooth phase, as each coil sees it. Their root sum of squares is the brain.
   */
  private static List<ComplexPlane> coilImages() {
    Plane brain = brain();
    List<ComplexPlane> images =
        Planes.paired(Planes.zeros(2 * COILS, brain.width(), brain.height()));
    double[] gains = new double[COILS];
    double[] phases = new double[COILS];
    for (int y = 0; y < brain.height(); y++) {
      for (int x = 0; x < brain.width(); x++) {
        double across = (double) x / brain.width() - 0.5;
        double down = (double) y / brain.height() - 0.5;
        for (int coil = 0; coil < COILS; coil++) {
          double right = across - RING * Math.cos(2 * Math.PI * coil / COILS);
          double below = down - RING * Math.sin(2 * Math.PI * coil / COILS);
          gains[coil] = Math.pow(1 + (right * right + below * below) / (REACH * REACH), -1.5);
          phases[coil] = Math.atan2(below, right) + 2 * across + 4 * down * down;
        }
        double scale = brain.get(x, y) / Vectors.norm(gains);
        for (int coil = 0; coil < COILS; coil++) {
          images.get(coil).real().set(x, y, (float) (scale * gains[coil] * Math.cos(phases[coil])));
          images
              .get(coil)
              .imaginary()
              .set(x, y, (float) (scale * gains[coil] * Math.sin(phases[coil])));
        }
      }
    }
    return images;
  }

  /** Frames of half the size. A spot takes up a contrast agent, and the head nods. */
  public static Stack series() {
    ImageProcessor slice = slice();
    IntFunction<ComplexPlane> frames =
        frame -> {
          ImageProcessor moved = slice.duplicate();
          double time = frame / 5.0;
          moved.setValue(moved.getf(96, 100) + 250 * time * Math.exp(-time));
          moved.fillOval(88, 92, 16, 16);
          moved.setInterpolationMethod(ImageProcessor.BILINEAR);
          moved.translate(0, 4 * Math.sin(2 * Math.PI * frame / 10));
          return ComplexPlane.of(toPlane(moved.bin(2)));
        };
    return new Stack(FRAMES, frames, Stack.Values.REAL, Geometry.NONE, Collections.emptyList())
        .along(StackAxes.ofSlices(1).inFrames(FRAMES));
  }
}
