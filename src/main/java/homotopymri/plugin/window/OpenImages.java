package homotopymri.plugin.window;

import homotopymri.BadInputException;
import homotopymri.io.Datasets;
import homotopymri.options.Option;
import homotopymri.scan.input.Source;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The images that are open in ImageJ, as inputs: finds them, and guesses what each one is. */
public final class OpenImages {
  /** In a list of images, the choice of no image. */
  public static final String NONE = "none";

  /** In the list of regions, the area that is selected in an image. */
  public static final String SELECTION = "selection";

  /** The name of the property in which a result holds the title of its input. */
  static final String SOURCE = "homotopy-mri-source";

  private OpenImages() {}

  /**
   * Returns the open images that are not our results. The active image, or its input, comes first;
   * then the others, newest first.
   */
  public static List<ImagePlus> likelyInputs() {

    ImagePlus current = WindowManager.getCurrentImage();
    Object active =
        current == null
            ? ""
            : Optional.ofNullable(current.getProperty(SOURCE)).orElse(current.getTitle());
    // IDs count down from −2.
    return all().stream()
        .filter(image -> image.getProperty(SOURCE) == null)
        .sorted(
            Comparator.comparing((ImagePlus image) -> !image.getTitle().equals(active))
                .thenComparingInt(ImagePlus::getID))
        .collect(Collectors.toList());
  }

  /** Returns the active image, and refuses to go on if there is none. */
  public static ImagePlus current() {
    ImagePlus current = WindowManager.getCurrentImage();
    if (current == null || all().isEmpty()) {
      throw new BadInputException(
          "No image is open. Open one with File > Open or with MRI Open Data, or choose one from"
              + " the Samples menu.");
    }
    return current;
  }

  /** Whether the plane that is showing has one value beside zero, as a mask has. */
  public static boolean isTwoValued(ImagePlus image) {
    ImageProcessor plane = image.getProcessor();
    float other = 0;
    for (int i = 0; i < plane.getPixelCount(); i++) {
      float value = plane.getPixelValue(i % plane.getWidth(), i / plane.getWidth());
      if (value != 0 && other != 0 && value != other) {
        return false;
      }
      other = value == 0 ? other : value;
    }
    return other != 0;
  }

  public static boolean isKspace(ImagePlus image) {
    try {
      return Datasets.declaresKspace(image);
    } catch (BadInputException reportedWhenRead) {
      return true;
    }
  }

  public static boolean looksLikeMask(ImagePlus image) {
    return isTwoValued(image) || image.getTitle().toLowerCase(Locale.ROOT).contains("mask");
  }

  public static Optional<ImagePlus> likelyScan() {
    return likelyInputs().stream().filter(image -> !looksLikeMask(image)).findFirst();
  }

  /**
   * Returns all open images but plots. It includes the image that a script passes to a command,
   * which may have no window.
   */
  public static List<ImagePlus> all() {
    int[] ids = WindowManager.getIDList();
    return Stream.concat(
            Arrays.stream(ids == null ? new int[0] : ids).mapToObj(WindowManager::getImage),
            Stream.of(WindowManager.getCurrentImage()))
        .distinct()
        .filter(image -> image != null && image.getProperty(Plot.PROPERTY_KEY) == null)
        .collect(Collectors.toList());
  }

  /** A title like this one that no open image has. ImageJ's own search overlooks batch mode. */
  public static String freeTitle(String wanted) {
    String title = wanted;
    for (int copy = 1; titles().contains(title); copy++) {
      title = wanted.replaceFirst("(\\.[a-z]{3})?$", "-" + copy + "$1");
    }
    return title;
  }

  /** Names the image that a dialog suggests for {@code option}, whenever {@code scan} is chosen. */
  public static void attach(ImagePlus scan, Option<?> option, ImagePlus companion) {
    scan.setProperty(SOURCE + "-" + option.name, companion.getID());
  }

  /** The title of the image that was {@link #attach}ed, while it is open. */
  public static Optional<String> attached(ImagePlus scan, Option<?> option) {
    return all().stream()
        .filter(
            image -> Objects.equals(scan.getProperty(SOURCE + "-" + option.name), image.getID()))
        .map(ImagePlus::getTitle)
        .findFirst();
  }

  /**
   * The image to score others against. It is never k-space, and a result only if there is no other.
   */
  public static Optional<ImagePlus> likelyReference() {
    return Stream.concat(likelyInputs().stream(), all().stream())
        .filter(OpenImages::canBeScored)
        .findFirst();
  }

  /** Whether it may be an image of the object: it is no mask, no k-space and no colour figure. */
  public static boolean canBeScored(ImagePlus image) {
    return !looksLikeMask(image) && !isKspace(image) && image.getBitDepth() != 24;
  }

  public static List<String> titles() {
    return all().stream().map(ImagePlus::getTitle).collect(Collectors.toList());
  }

  /**
   * Returns the first of {@code owners} in which an area is selected, or else the active image if
   * it is a result of one of them. A selection in k-space does not count.
   */
  public static Optional<ImagePlus> selectionIn(List<ImagePlus> owners) {
    List<ImagePlus> candidates = new ArrayList<>(owners);
    ImagePlus active = WindowManager.getCurrentImage();
    if (active != null
        && active.getBitDepth() != 24
        && owners.stream().anyMatch(owner -> owner.getTitle().equals(active.getProperty(SOURCE)))) {
      candidates.add(active);
    }
    return candidates.stream()
        .filter(image -> image.getRoi() != null && image.getRoi().isArea() && !isKspace(image))
        .findFirst();
  }

  /**
   * Returns a lookup like {@link #source}, which also takes {@link #SELECTION} for the area that is
   * selected in one of {@code owners}.
   */
  public static Function<String, Source> sources(String... owners) {
    return name -> {
      if (!name.equals(SELECTION) || titles().contains(name)) {
        return source(name);
      }
      Optional<ImagePlus> owner =
          selectionIn(Arrays.stream(owners).map(OpenImages::image).collect(Collectors.toList()));
      if (!owner.isPresent()) {
        throw new BadInputException(
            "No area is selected in the image or its reference. Draw one, or score the whole"
                + " image.");
      }
      return Source.of(new ImagePlus(SELECTION, owner.get().createRoiMask()));
    };
  }

  public static Source source(String name) {
    return Source.of(image(name));
  }

  public static Optional<ImagePlus> find(String title) {
    return all().stream().filter(image -> image.getTitle().equals(title)).findFirst();
  }

  /** Returns the image with this title or ID, and refuses if there is not exactly one. */
  public static ImagePlus image(String name) {
    List<ImagePlus> found = new ArrayList<>(all());
    found.removeIf(
        image -> !image.getTitle().equals(name) && !name.equals(Integer.toString(image.getID())));
    if (found.size() > 1) {
      throw new BadInputException(
          "Several open images are called '" + name + "'. Rename or close all but one.");
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          "No open image is called '" + name + "'. Open it first, or check the title.");
    }
    return found.get(0);
  }
}
