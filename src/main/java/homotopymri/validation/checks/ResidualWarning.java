package homotopymri.validation.checks;

import homotopymri.message.Message;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import homotopymri.preprocess.MapCheck;
import homotopymri.preprocess.MeasuredData;
import java.util.Optional;

/**
 * The notes of a method, with the warning of {@link MapCheck} held back. Any fault in the samples
 * leaves a residual, so that warning is given only if no other cause is found.
 */
public final class ResidualWarning implements Notes {
  private static final Finding GIVEN_MAPS =
      new Finding("the coil maps do not explain the data", MapCheck.WARNING);

  /** Maps that come from the scan itself belong to it, so they are not the first suspect. */
  private static final Finding OWN_MAPS =
      new Finding(
          "the coils' samples contradict each other",
          "The coils' samples contradict each other: no image explains them all, so this one may"
              + " have ghosts or false dark or bright patches. The subject may have moved, or the"
              + " samples may be at wrong positions in k-space. If not, check that the coils (",
          OptionRef.AXES,
          ") belong to one slice, or give a reference scan (",
          OptionRef.CALIBRATION,
          ") for better coil maps.");

  private final Notes next;
  private boolean held;

  public ResidualWarning(Notes next) {
    this.next = next;
  }

  @Override
  public void add(Message message) {
    if (message.text.equals(MapCheck.WARNING)) {
      held = true;
    } else {
      next.add(message);
    }
  }

  /** Returns the {@code fault} that is known. Without one it gives the warning, and its clause. */
  public Optional<Text> releaseUnless(Optional<Text> fault, MeasuredData data) {
    if (fault.isPresent() || !held) {
      return fault;
    }
    boolean given = !data.maps.isEmpty() || !data.calibration.isEmpty();
    return Optional.of((given ? GIVEN_MAPS : OWN_MAPS).report(next));
  }
}
