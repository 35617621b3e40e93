package homotopymri.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

  /** The images that agree with {@code image} along these axes, as far as the stack has them. */
  public List<Integer> alike(int image, String... axes) {
    int[] fixed = Arrays.stream(axes).mapToInt(names::indexOf).filter(axis -> axis >= 0).toArray();
    return IntStream.range(0, places.length)
        .filter(
            other ->
                Arrays.stream(fixed).allMatch(axis -> places[other][axis] == places[image][axis]))
        .boxed()
        .collect(Collectors.toList());
  }

  /** The number of places in space. */
  public int places() {
    return slices().size();
  }

  /** Which of those an image shows, counted in the order in which they first come. */
  public int place(int image) {
    return slices().indexOf(places[image][names.size() - 1]);
  }

  private List<Integer> slices() {
    return Arrays.stream(places)
        .map(place -> place[names.size() - 1])
        .distinct()
        .collect(Collectors.toList());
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
