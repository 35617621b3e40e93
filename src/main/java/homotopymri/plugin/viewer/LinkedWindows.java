package homotopymri.plugin.viewer;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The link between a viewer and ImageJ's own windows of its runs. A slider in either moves the
 * other, and a selection in such a window becomes the viewer's ROI.
 */
public final class LinkedWindows implements ImageListener, RoiListener, AutoCloseable {
  private final ViewerState state;
  private final List<Link> links = new ArrayList<>();

  public LinkedWindows(ViewerState state) {
    this.state = state;
    state.onChange(() -> links.forEach(Link::follow));
    ImagePlus.addImageListener(this);
    Roi.addRoiListener(this);
  }

  /** Links the reconstruction of a run, whose slices follow the viewer's slice and frame. */
  public void linkResult(int run, ImagePlus image) {
    if (!state.runs().get(run).isResliced) {
      add(new Link(run, image, false));
    }
  }

  /** Links the path stack of a run, whose slices follow λ. */
  public void linkPath(int run, ImagePlus image) {
    add(new Link(run, image, true));
  }

  private void add(Link link) {
    links.add(link);
    link.follow();
  }

  @Override
  public void imageUpdated(ImagePlus image) {
    onEventThread(image, Link::lead);
  }

  @Override
  public void imageClosed(ImagePlus image) {
    onEventThread(image, links::remove);
  }

  @Override
  public void imageOpened(ImagePlus image) {}

  @Override
  public void roiModified(@Nullable ImagePlus image, int change) {
    if (image != null) {
      onEventThread(image, Link::offerRoi);
    }
  }

  /** ImageJ calls its listeners from any thread. */
  private void onEventThread(ImagePlus image, Consumer<Link> action) {
    EventQueue.invokeLater(() ->
        links.stream().filter(link -> link.image.equals(image)).findFirst().ifPresent(action));
  }

  @Override
  public void close() {
    ImagePlus.removeImageListener(this);
    Roi.removeRoiListener(this);
    links.clear();
  }

  private final class Link {
    final int run;
    final ImagePlus image;
    final boolean isPath;

    /** A stack that has lost or gained slices no longer matches its run. */
    final int size;

    /** The window's slice when it last agreed with the viewer. */
    int agreed;

    Link(int run, ImagePlus image, boolean isPath) {
      this.run = run;
      this.image = image;
      this.isPath = isPath;
      size = image.getStackSize();
      agreed = image.getCurrentSlice();
    }

    /** A complex image has two slices, for its real and its imaginary part. */
    int parts() {
      return Math.max(1, size / state.runs().get(run).positions());
    }

    void follow() {
      if (image.getStackSize() != size || (isPath && run != state.activeIndex())) {
        return;
      }
      int wanted = isPath ? state.step() : state.position() * parts() + (agreed - 1) % parts() + 1;
      if (wanted != agreed) {
        agreed = wanted;
        image.setSlice(wanted);
      }
    }

    void lead() {
      int shown = image.getCurrentSlice();
      if (image.getStackSize() != size || shown == agreed) {
        return;
      }
      agreed = shown;
      if (isPath) {
        state.activate(run);
        state.setStep(shown);
      } else {
        state.setPosition((shown - 1) / parts());
      }
    }

    void offerRoi() {
      Roi roi = image.getRoi();
      if (image.getWidth() == state.active().width()
          && image.getHeight() == state.active().height()) {
        state.setRoi(roi == null ? null : (Roi) roi.clone());
      }
    }
  }
}
