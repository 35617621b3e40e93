package homotopymri.io.read;

import homotopymri.io.StackAxes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** One line of a raw data file: what its header says, and its samples on request. */
final class Readout {
  /** What a line was measured for. */
  enum Purpose {
    IMAGE,
    CALIBRATION,
    IMAGE_AND_CALIBRATION,
    NOISE
  }

  /** The counters that tell images apart, slowest first. */
  static final List<String> COUNTERS =
      Collections.unmodifiableList(
          Arrays.asList("repetition", "set", "phase", "contrast", StackAxes.SLICE));

  final Purpose purpose;

  /** In the order of {@link #COUNTERS}. */
  final int[] counters;

  /** The phase-encode step. */
  final int line;

  final Echo echo;
  final int coils;

  /** Interleaved complex samples as they are stored, coil after coil. */
  final Supplier<float[]> samples;

  Readout(
      Purpose purpose, int[] counters, int line, Echo echo, int coils, Supplier<float[]> samples) {
    this.purpose = purpose;
    this.counters = counters;
    this.line = line;
    this.echo = echo;
    this.coils = coils;
    this.samples = samples;
  }

  boolean isForImage() {
    return purpose == Purpose.IMAGE || purpose == Purpose.IMAGE_AND_CALIBRATION;
  }

  boolean isForCalibration() {
    return purpose == Purpose.CALIBRATION || purpose == Purpose.IMAGE_AND_CALIBRATION;
  }

  /** Where the samples lie along the line. */
  static final class Echo {
    final int length;
    final int centre;
    final int discardBefore;
    final int discardAfter;
    final boolean reversed;

    Echo(int length, int centre, int discardBefore, int discardAfter, boolean reversed) {
      this.length = length;
      this.centre = centre;
      this.discardBefore = discardBefore;
      this.discardAfter = discardAfter;
      this.reversed = reversed;
    }
  }
}
