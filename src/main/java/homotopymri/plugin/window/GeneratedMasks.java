package homotopymri.plugin.window;

import homotopymri.message.Notes;
import ij.ImagePlus;
import ij.macro.Interpreter;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;

/** The masks and trajectories that we generate: their titles, and how to know them again. */
public final class GeneratedMasks {
  /** The name of the property that holds an {@link Origin}. */
  private static final String ORIGIN = "homotopy-mri-mask";

  private GeneratedMasks() {}

  /**
   * Frees a title for a new mask. An earlier mask that has it gets the title that describes it, so
   * that a macro which runs again finds its new mask. One from the running macro keeps its title,
   * unless the user has {@code chosen} it: recorded macros tell those apart by ImageJ's "-1".
   */
  public static void freeTitle(String title, boolean chosen) {
    for (ImagePlus image : OpenImages.all()) {
      Origin origin = origin(image).orElse(null);
      if (origin != null
          && image.getTitle().equals(title)
          && (chosen || !origin.isOfRunningMacro())) {
        String name = origin.description.equals(title) ? title + " earlier" : origin.description;
        image.setTitle(OpenImages.freeTitle(name));
      }
    }
  }

  /** Marks an image as our mask, which was asked for as {@code title}. */
  public static void mark(ImagePlus mask, String title, String description) {
    mask.setProperty(ORIGIN, new Origin(title, description, checksum(mask)));
  }

  /** Whether this is our mask with its pixels unchanged, whose DC is then at the centre. */
  public static boolean isCentred(ImagePlus image) {
    return origin(image).filter(origin -> origin.checksum == checksum(image)).isPresent();
  }

  /** Says so if a later mask was asked for under the same title as this one. */
  public static void noteIfOutdated(ImagePlus mask, Notes notes) {
    Origin origin = origin(mask).filter(own -> own.title.equals(mask.getTitle())).orElse(null);
    // IDs count down.
    OpenImages.all().stream()
        .filter(other -> origin != null && other.getID() < mask.getID())
        .filter(
            other -> origin(other).filter(later -> later.title.equals(mask.getTitle())).isPresent())
        .min(Comparator.comparingInt(ImagePlus::getID))
        .ifPresent(later ->
            notes.guess(
                "'"
                    + mask.getTitle()
                    + "' is an earlier mask. The latest one is '"
                    + later.getTitle()
                    + "'. To tell them apart, give each a title in MRI Sampling Mask."));
  }

  private static Optional<Origin> origin(ImagePlus image) {
    return Optional.ofNullable(image.getProperty(ORIGIN))
        .filter(Origin.class::isInstance)
        .map(Origin.class::cast);
  }

  private static int checksum(ImagePlus image) {
    return Arrays.deepHashCode(
        Arrays.copyOf(image.getStack().getImageArray(), image.getStackSize()));
  }

  private static final class Origin {
    final String title;
    final String description;
    final int checksum;
    final WeakReference<Interpreter> macro = new WeakReference<>(Interpreter.getInstance());

    Origin(String title, String description, int checksum) {
      this.title = title;
      this.description = description;
      this.checksum = checksum;
    }

    /** Scripts in other languages cannot be told apart, and so count as one macro. */
    boolean isOfRunningMacro() {
      return Objects.equals(macro.get(), Interpreter.getInstance());
    }
  }
}
