package homotopymri.plugin;

import homotopymri.io.bytes.TempFiles;
import homotopymri.job.ScanFinder;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.options.MaskShapeOptions;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.Widgets;
import homotopymri.plugin.window.Windows;
import homotopymri.scan.input.Source;
import homotopymri.study.Study;
import homotopymri.study.plan.Plan;
import homotopymri.text.Lists;
import ij.IJ;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The command MRI Undersampling Study, which runs a study and shows its summary and charts. */
public final class StudyPlugin extends MenuCommand {
  @Override
  void execute(ImagejConsole console) {
    Values values = ask(console);

    Function<String, Source> windows =
        OpenImages.sources(values.all(StudyOptions.IMAGE).toArray(new String[0]));
    List<String> regionFile = values.all(StudyOptions.REGION_FILE);
    Study study =
        Study.run(
            regionFile.isEmpty() ? values : values.with(RunOptions.REGION, regionFile),
            name -> regionFile.contains(name) ? Source.ofFile(name) : windows.apply(name),
            console.newLog(),
            console);
    console.closeProgress();
    Windows.show("Study summary", study.summary);
    if (!study.paired.rows.isEmpty()) {
      Windows.show("Study baseline", study.paired);
    }
    study.charts.forEach(Windows::show);
    study.targetTables.forEach((sentence, table) -> {
      console.print(sentence);
      Windows.show("Study target", table);
    });
    console.print(study.conclusion());
    IJ.showStatus("The study is done");
    if (!study.failures.isEmpty()) {
      console.fail(study.incompleteMessage().in(console.wording()));
    }
    if (console.isWatched && Widgets.confirm(study.conclusion(), "Open the report", "Not now")) {
      Windows.browse(study.page.toUri());
    }
  }

  static Form form() {
    Form form =
        new Form(
                "MRI Undersampling Study",
                StudyOptions.COMMAND,
                "imagej.md#mri-undersampling-study")
            .withDataOptions(StudyOptions.IMAGES, StudyOptions.IMAGE);
    form.summarising(StudyPlugin::countRuns);
    if (Windows.isInteractive()) {
      form.onlyIf(
          form.field(StudyOptions.PATTERNS)::isSet,
          StudyOptions.ACCELERATIONS,
          MaskShapeOptions.CENTRE,
          MaskShapeOptions.PHASE_ENCODE,
          MaskShapeOptions.PARTIAL_FOURIER,
          MaskShapeOptions.OFF_GRID);
      form.onlyIf(form.field(StudyOptions.EXTERNAL)::isSet, StudyOptions.TIMEOUT);
    }
    // The open image is suggested only while no folder is given. The user may still add it.
    return form.suggesting(() ->
        form.field(StudyOptions.IMAGE)
            .suggest(
                OpenImages.likelyScan()
                    .filter(scan -> !form.field(StudyOptions.IMAGES).isSet())
                    .map(ImagePlus::getTitle)
                    .orElse(OpenImages.NONE)));
  }

  /**
   * Says how many reconstructions the values make of each slice. Folders of scans are not searched
   * for it.
   */
  private static String countRuns(Values values) {
    List<Source> masks =
        ScanFinder.find(
            values.all(StudyOptions.MASKS),
            TempFiles.newName(TempFiles.systemFolder()),
            Notes.NONE);
    Plan plan =
        new Plan(values, Collections.singletonList(new Source("", "")), masks, null, masks.size());
    return String.format(
        "That makes %s for each slice: %s × %s, with zero filling%s.",
        Lists.count((long) plan.rowCount(1), "run"),
        Lists.count(plan.samplings.size(), "sampling"),
        Lists.count(plan.methods.size(), "method"),
        plan.seeds > 1 ? ", × " + plan.seeds + " seeds" : "");
  }

  private static Values ask(ImagejConsole console) {
    Values values = console.ask(form());
    if (values.differs(StudyOptions.IMAGE) && values.differs(StudyOptions.IMAGES)) {
      console.note(
          "The study has the open image ",
          values.get(StudyOptions.IMAGE),
          " beside the folder's scans.");
    }
    if (!values.differs(StudyOptions.OUT)) {
      throw new InputError(
          "The study has no output folder (",
          StudyOptions.OUT.ref(),
          "). Choose one; a study in it is resumed.");
    }
    if (!values.differs(StudyOptions.IMAGE) && !values.differs(StudyOptions.IMAGES)) {
      throw new InputError(
          "The study has no scans. Choose an open image (",
          StudyOptions.IMAGE.ref(),
          "), or a folder (",
          StudyOptions.IMAGES.ref(),
          ").");
    }
    if (values.differs(StudyOptions.REGION_FILE) && values.differs(RunOptions.REGION)) {
      throw new InputError(
          "Both ",
          RunOptions.REGION.ref(),
          " and ",
          StudyOptions.REGION_FILE.ref(),
          " are given. Leave one out.");
    }
    return values.differs(StudyOptions.PATTERNS)
        ? values
        : values.without(StudyOptions.ACCELERATIONS);
  }
}
