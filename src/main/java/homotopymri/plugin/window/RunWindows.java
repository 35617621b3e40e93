package homotopymri.plugin.window;

import java.util.Optional;

/** The ordinary ImageJ images of one reconstruction. The user may have left either out. */
public final class RunWindows {
  public final Optional<CaptionedImage> result;
  public final Optional<CaptionedImage> path;

  RunWindows(Optional<CaptionedImage> result, Optional<CaptionedImage> path) {
    this.result = result;
    this.path = path;
  }
}
