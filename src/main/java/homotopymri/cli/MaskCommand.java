package homotopymri.cli;

import homotopymri.io.FileErrors;
import homotopymri.io.Geometry;
import homotopymri.io.Stack;
import homotopymri.io.write.Outputs;
import homotopymri.io.write.StackFiles;
import homotopymri.options.Command;
import homotopymri.options.MaskOptions;
import homotopymri.options.Values;
import homotopymri.sampling.Mask;
import homotopymri.scan.Masks;
import homotopymri.text.Json;
import homotopymri.text.Notes;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code hmri mask}. */
final class MaskCommand implements Subcommand {
  @Override
  public String description() {
    return "Draw a sampling mask.";
  }

  @Override
  public Command options() {
    return MaskOptions.COMMAND;
  }

  @Override
  public int run(Values values, Console console) {
    Mask mask = MaskOptions.mask(values);
    try (Outputs outputs = new Outputs(Collections.emptyList())) {
      write(
          outputs,
          values.get(MaskOptions.OUT),
          Stack.of(mask.toPlane(), Stack.Values.MASK, Geometry.NONE),
          console);
      if (values.differs(MaskOptions.PSF)) {
        write(
            outputs,
            values.get(MaskOptions.PSF),
            Stack.of(Masks.pointSpread(mask), Stack.Values.REAL, Geometry.NONE),
            console);
      }
      outputs.commit();
    }
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("samples", mask.samples());
    figures.put("sampled_fraction", mask.fraction());
    figures.put("acceleration", mask.acceleration());
    console.result(values.get(MaskOptions.JSON) ? Json.of(figures) : Masks.describe(mask));
    return 0;
  }

  private static void write(Outputs outputs, String name, Stack stack, Notes notes) {
    Path file = FileErrors.path(name);
    outputs.reserve(file, StackFiles.check(file, 1, (double) stack.width * stack.height, false));
    StackFiles.write(outputs, file, stack, notes);
  }
}
