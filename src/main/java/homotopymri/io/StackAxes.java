package homotopymri.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where each image of a stack lies along named axes, such as slice and repetition. Immutable. */
public final class StackAxes {
  /** The axis of position. Images that differ along the others alone show one place. */
  public static final String SLICE = "slice";

  private final List<String> names;
  private final int[][] places;

  /**
   * {@code places} is indexed [image][axis]. The axes come slowest first, and SLICE is the last.
   */
  public StackAxes(List<String> names, int[][] places) {
    this.names = new ArrayList<>(names);
    this.places = Arrays.stream(places).map(int[]::clone).toArray(int[][]::new);
  }

  /** For a file that says nothing of its images. */
  public static StackAxes ofSlices(int count) {
    return new StackAxes(
        Collections.singletonList(SLICE),
        IntStream.range(0, count).mapToObj(slice -> new int[] {slice}).toArray(int[][]::new));
  }

  public int images() {
    return places.length;
  }

  /** The length of each axis, slowest first. A scan that was cut short does not fill them all. */
  public Map<String, Integer> lengths() {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    for (int axis = 0; axis < names.size(); axis++) {
      int along = axis;
      lengths.put(
          names.get(axis),
          (int) Arrays.stream(places).mapToInt(place -> place[along]).distinct().count());
    }
    return lengths;
  }
}
