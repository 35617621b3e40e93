package homotopymri.job;

import homotopymri.BadInputException;
import homotopymri.io.array.Provenance;
import homotopymri.io.array.Stack;
import homotopymri.method.Methods;
import homotopymri.recon.Method;
import homotopymri.recon.Stacking;
import homotopymri.scan.Scan;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The outputs that a job keeps, and the slices that it reconstructs. Immutable. */
public final class OutputSelection {
  /** An output that can be kept in addition to the reconstruction. */
  public enum Extra {
    PATH,
    /** The PSNR of each step. */
    PATH_SCORES,
    ZERO_FILLED,
    ERROR_MAP,
    /** The x-t profile of the series that the path slice is in. */
    PROFILE,
    /**
     * The path slice beside its reference and zero filling, with their errors. Without a reference,
     * it has the estimated error.
     */
    COMPARISON,
    /** It is NaN in a slice that has no estimate. */
    ESTIMATED_ERROR,
    G_FACTOR,
    DETAIL_MAP,
    COIL_MAPS;

    /** Whether it is a stack of real planes of the scan's size. */
    boolean isStack() {
      return this != PATH_SCORES && this != PROFILE && this != COMPARISON && this != COIL_MAPS;
    }
  }

  public final ComplexPart part;
  public final Set<Extra> extras;

  /** The folder for temporary files, which hold the results until all slices are done. */
  final Path scratch;

  /** Whether only the path slice is reconstructed, with the rest of its series. */
  final boolean sliceOnly;

  private final int pathSlice;

  /** The options that shaped the images, for their {@link Provenance}. */
  private final Map<String, String> options;

  /** {@code pathSlice} is the slice whose path is kept, from 1; 0 takes the middle one. */
  public OutputSelection(
      ComplexPart part, Set<Extra> extras, int pathSlice, boolean sliceOnly, Path scratch) {
    this(part, extras, pathSlice, sliceOnly, scratch, Collections.emptyMap());
  }

  /** The same, with the {@code options} that the outputs record. */
  public OutputSelection(
      ComplexPart part,
      Set<Extra> extras,
      int pathSlice,
      boolean sliceOnly,
      Path scratch,
      Map<String, String> options) {
    this.options = options;
    this.sliceOnly = sliceOnly;
    this.part = part;
    this.extras = Collections.unmodifiableSet(new TreeSet<>(extras));
    this.pathSlice = pathSlice;
    this.scratch = scratch;
  }

  /** The kind of values that a part has. AUTO counts as real. */
  static Stack.Values valuesOf(ComplexPart part) {
    return part == ComplexPart.COMPLEX
        ? Stack.Values.COMPLEX
        : part == ComplexPart.PHASE ? Stack.Values.PHASE : Stack.Values.REAL;
  }

  Provenance provenance(Method method) {
    return Provenance.NONE
        .with(Provenance.METHOD, method.toString())
        .with("revision", Methods.revision(method.toString()))
        .with(Provenance.OPTIONS, options);
  }

  /** The number of images that are reconstructed. */
  public int slices(Scan scan, Stacking stacking) {
    return sliceOnly ? scan.groupOf(pathIndex(scan.slices, 1), stacking).size() : scan.slices;
  }

  boolean has(Extra extra) {
    return extras.contains(extra);
  }

  /** The index of the path slice. By default it is the middle one of the first of some volumes. */
  int pathIndex(int slices, int volumes) {
    if (pathSlice < 0 || pathSlice > slices) {
      throw new BadInputException(
          "The path slice is " + pathSlice + ". Use 1 to " + slices + ", or 0 for the middle one.");
    }
    return pathSlice == 0 ? slices / volumes / 2 : pathSlice - 1;
  }
}
