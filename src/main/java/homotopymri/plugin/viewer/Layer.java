package homotopymri.plugin.viewer;

import homotopymri.options.Option;
import homotopymri.options.ReconstructOptions;
import java.util.Optional;

/** A kind of picture that a pane can show. */
public enum Layer {
  REFERENCE("reference"),
  ZERO_FILLED("zero filling"),
  RESULT("result"),
  ERROR("error"),
  MASK("mask"),
  KSPACE("k-space"),
  PHASE("phase"),
  COIL_MAPS("coil maps"),
  ESTIMATED_ERROR("estimated error"),
  G_FACTOR("g-factor"),
  DETAIL("detail kept");

  public final String label;

  Layer(String label) {
    this.label = label;
  }

  /** Whether it is an image of the object, which has scores and the common contrast. */
  public boolean isImage() {
    return this == REFERENCE || this == ZERO_FILLED || this == RESULT;
  }

  /** Whether it changes with λ. */
  boolean followsPath() {
    return this == RESULT || this == ERROR;
  }

  /** Whether its pixels are those of the image, so that an ROI means the same place in it. */
  public boolean isSpatial() {
    return this != MASK && this != KSPACE && this != COIL_MAPS;
  }

  /** The option that computes it, if it costs further reconstructions. */
  public Optional<Option<String>> option() {
    switch (this) {
      case ESTIMATED_ERROR:
        return Optional.of(ReconstructOptions.ESTIMATE_ERROR);
      case G_FACTOR:
        return Optional.of(ReconstructOptions.G_FACTOR);
      case DETAIL:
        return Optional.of(ReconstructOptions.DETAIL_MAP);
      default:
        return Optional.empty();
    }
  }

  /** Why a run may lack it. */
  String whyMissing() {
    switch (this) {
      case REFERENCE:
      case ERROR:
        return "There is no reference, because the true image is not known. The estimated error"
            + " needs none.";
      case PHASE:
        return "The image is real, so it has no phase.";
      case COIL_MAPS:
        return "This run used no coil maps.";
      default:
        return "This map is not computed yet. It takes further reconstructions.";
    }
  }
}
