package homotopymri.study;

import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.scan.DrawnMasks;
import homotopymri.scan.Masks;
import homotopymri.scan.Scan;
import homotopymri.scan.Source;
import homotopymri.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pattern at one acceleration, or one of the user's masks, with a noise level. */
final class Sampling {
  /** The pattern, or the mask's file. */
  final String name;

  /** As it was asked for; NaN for the user's mask. */
  final double acceleration;

  final double noise;
  private final @Nullable MaskDesign design;

  /** Null for a pattern. */
  final @Nullable Source file;

  Sampling(Pattern pattern, MaskDesign design, double acceleration, double noise) {
    name = pattern.toString();
    this.acceleration = acceleration;
    this.noise = noise;
    this.design = design;
    file = null;
  }

  Sampling(Source mask, double noise) {
    name = mask.label;
    acceleration = Double.NaN;
    this.noise = noise;
    design = null;
    file = mask;
  }

  /** The cells that name it in a row of results. */
  List<Object> cells() {
    return Arrays.asList(name, acceleration, noise);
  }

  /** For a pattern. */
  Masks draw(Scan scan, int seed, Plan plan) {
    return new DrawnMasks(
        Objects.requireNonNull(design).withSeed(seed), plan.offGrid, scan, plan.stacking);
  }

  /** Whether its mask depends on nothing but the seed and the size. */
  boolean isDrawn() {
    return file == null;
  }

  String describe() {
    return name
        + (isDrawn() ? ", R = " + Numbers.significant(acceleration, 4) : "")
        + describeNoise();
  }

  String describeNoise() {
    return noise > 0 ? ", noise " + Numbers.significant(noise, 4) : "";
  }
}
