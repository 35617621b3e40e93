package homotopymri.scan;

import homotopymri.array.ComplexPlane;
import homotopymri.io.read.Dataset;
import homotopymri.text.Notes;
import java.util.List;

/** Finds the origin of k-space's image, from where its object lies. */
final class ImageOrigin {
  private ImageOrigin() {}

  /** {@code coils} have DC at the centre. */
  static boolean isInCorner(Dataset data, List<ComplexPlane> coils, Notes notes) {
    CoarseImage image = new CoarseImage(coils);
    if (image.hasObjectInCorners()) {
      notes.note(
          data.name()
              + (data.mayBeImagejFft()
                  ? " is taken as the output of ImageJ's FFT, with"
                  : " is taken to have")
              + " the image's origin in the corner. To override that, use --origin centred.");
    } else if (image.hasObjectAcrossOneEdge()) {
      notes.warn(
          "The object in "
              + data.name()
              + " seems to lie across the image's edge. If its halves come out swapped, negate"
              + " every other line of k-space.");
    }
    return image.hasObjectInCorners();
  }
}
