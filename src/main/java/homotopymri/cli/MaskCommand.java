package homotopymri.cli;

import homotopymri.io.FileErrors;
import homotopymri.io.Geometry;
import homotopymri.io.Stack;
import homotopymri.io.write.Outputs;
import homotopymri.io.write.StackFiles;
import homotopymri.job.Drawing;
import homotopymri.options.Command;
import homotopymri.options.MaskOptions;
import homotopymri.options.Values;
import homotopymri.text.Json;
import homotopymri.text.Notes;
import java.nio.file.Path;
import java.util.Collections;

/** {@code hmri mask}. */
final class MaskCommand implements Subcommand {
  @Override
  public String description() {
    return "Draw a sampling mask or a trajectory.";
  }

  @Override
  public Command options() {
    return MaskOptions.COMMAND;
  }

  @Override
  public int run(Values values, Console console) {
    Drawing drawing = MaskOptions.drawing(values);
    try (Outputs outputs = new Outputs(Collections.emptyList())) {
      write(
          outputs,
          values.get(MaskOptions.OUT),
          drawing.stackFor(FileErrors.path(values.get(MaskOptions.OUT))),
          console);
      if (values.differs(MaskOptions.PSF)) {
        write(
            outputs,
            values.get(MaskOptions.PSF),
            Stack.of(drawing.pointSpread(), Stack.Values.REAL, Geometry.NONE),
            console);
      }
      outputs.commit();
    }

    console.result(values.get(MaskOptions.JSON) ? Json.of(drawing.figures()) : drawing.describe());
    return 0;
  }

  private static void write(Outputs outputs, String name, Stack stack, Notes notes) {
    Path file = FileErrors.path(name);
    outputs.reserve(
        file, StackFiles.check(file, stack.size, (double) stack.width * stack.height, false));
    StackFiles.write(outputs, file, stack, notes);
  }
}
