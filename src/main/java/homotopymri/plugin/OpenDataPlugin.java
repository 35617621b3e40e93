package homotopymri.plugin;

import homotopymri.message.InputError;
import homotopymri.options.FileOptions;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.dialog.MacroOptions;
import homotopymri.plugin.dialog.VariableDialog;
import homotopymri.plugin.window.Windows;
import ij.plugin.frame.Recorder;

/** The command MRI Open Data, which opens a file of any format that we read. */
public final class OpenDataPlugin extends MenuCommand {

  @Override
  void execute(ImagejConsole console) {
    Values values = console.ask(form());
    if (!values.differs(FileOptions.FILE)) {
      throw new InputError("No file is given (", FileOptions.FILE.ref(), "). Choose one.");
    }
    String file = values.get(FileOptions.FILE);
    String variable = values.find(FileOptions.VARIABLE).orElse("").trim();
    if (variable.isEmpty() && Windows.isInteractive()) {
      variable = VariableDialog.ask(file);
      if (Recorder.record && !variable.isEmpty()) {
        MacroOptions.record(FileOptions.VARIABLE.key(), variable);
      }
    }
    DataWindow.open(file, variable, values, console);
  }

  static Form form() {
    return new Form("MRI Open Data", FileOptions.OPEN, VariableDialog.HELP_PAGE)
        .withDataOptions(FileOptions.FILE);
  }
}
