package homotopymri.io.read;

import homotopymri.io.Crop;
import homotopymri.io.Declared;
import homotopymri.io.StackAxes;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What a file in fastMRI's layout says of its k-space: that its grid is fixed, and what part is
 * shown.
 */
final class FastMri implements Declared {
  private final int slices;
  private final Crop shown;

  private FastMri(int slices, Crop shown) {
    this.slices = slices;
    this.shown = shown;
  }

  static void declare(HdfFile file, List<Variable> variables) {
    Optional<Variable> kspace =
        variables.stream()
            .filter(
                variable ->
                    variable.name.equals("kspace")
                        && variable.shape.length > 2
                        && variable.shape.length < 5)
            .findFirst();
    Optional<Crop> ofReference =
        variables.stream()
            .filter(
                variable -> variable.name.matches(Role.IMAGE.names) && variable.shape.length == 3)
            .map(variable -> new Crop(variable.shape[2], variable.shape[1]))
            .findFirst();
    kspace.ifPresent(
        variable ->
            (ofReference.isPresent() ? ofReference : ofHeader(file))
                .ifPresent(crop -> variable.declared = new FastMri(variable.shape[0], crop)));
  }

  /** A header that cannot be read is no reason to refuse the samples. */
  private static Optional<Crop> ofHeader(HdfFile file) {
    Node header = file.getChildren().get("ismrmrd_header");
    try {
      return header instanceof Dataset
          ? Optional.of(IsmrmrdHeader.of((Dataset) header).shownByFastMri())
          : Optional.empty();
    } catch (IOException | NumberFormatException | HdfException e) {
      return Optional.empty();
    }
  }

  @Override
  public StackAxes stack() {
    return StackAxes.ofSlices(slices);
  }

  @Override
  public Optional<Crop> shown() {
    return Optional.of(shown);
  }
}
