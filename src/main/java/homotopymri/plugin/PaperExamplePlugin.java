package homotopymri.plugin;

import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.Values;
import homotopymri.paper.PhantomExample;

/** The command MRI Paper Example, which opens the paper's phantom and mask, and runs IHTC. */
public final class PaperExamplePlugin extends MenuCommand {
  @Override
  void execute(ImagejConsole console) {
    Values values =
        PhantomExample.options(
                DemoPlugin.show(PhantomExample.image(PhantomExample.IMAGE)),
                DemoPlugin.show(PhantomExample.image(PhantomExample.MASK)))
            .with(ReconstructOptions.PATH, "true");
    if (console.isWatched) {
      DeduplicatingLog notes = console.newViewerLog();
      notes.note(PhantomExample.DESCRIPTION);
      ReconstructPlugin.reconstruct(
          values.without(ReconstructOptions.COMPARISON).without(ReconstructOptions.PLOT),
          notes,
          console);
      return;
    }
    console.print(PhantomExample.DESCRIPTION);
    console.print(ReconstructPlugin.reconstruct(values, new DeduplicatingLog(Notes.NONE), console));
  }
}
