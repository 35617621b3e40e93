package homotopymri.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.message.OptionRef;
import homotopymri.message.Progress;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.options.MaskOptions;
import homotopymri.options.MethodOptions;
import homotopymri.options.PatternOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.StackOptions;
import homotopymri.options.Values;
import homotopymri.paper.Phantom;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.dialog.MacroOptions;
import homotopymri.plugin.dialog.Preview;
import homotopymri.plugin.window.OpenImages;
import homotopymri.recon.Method;
import homotopymri.recon.Stacking;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import ij.WindowManager;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the dialogs offer, remember and preview, without drawing them. */
class DialogsTest {
  @BeforeEach
  void openAnImage() {
    MacroRun.show("other", Phantom.of(64));
    MacroRun.show("brain", Fixtures.smallBrain());
  }

  @AfterEach
  void forgetAll() {
    for (Form form :
        List.of(new ReconstructForm().form, OpenDataPlugin.form(), StudyPlugin.form())) {
      form.reset();
      form.remember();
    }
    MacroRun.closeAll();
  }

  private static Form opened(Form form) {
    form.prefill();
    return form;
  }

  private static Form reconstruct() {
    return opened(new ReconstructForm().form);
  }

  /** As a user would type {@code keys} into the dialog. */
  private static Form enter(Form form, String keys) {
    MacroOptions.parse(keys, form.shownFields());
    return opened(form);
  }

  private static String shown(Form form) {
    return Stream.concat(
            form.mainFields.stream().filter(field -> field.applies.getAsBoolean()),
            form.changedExtraFields().stream())
        .map(field -> field.key + "=" + field.value)
        .collect(Collectors.joining(" ", " ", " "));
  }

  @Test
  void aDialogRemembersWhileAMacroKeepsTheDefaults() {
    enter(reconstruct(), "mask=draw-lines acceleration=2 method=fast seed=7").remember();
    assertThat(shown(reconstruct()))
        .contains(" mask=draw-lines ", " acceleration=2 ", " method=fast ", " seed=7 ");
    assertThat(
            new MacroRun("MRI Reconstruct...", "image=brain mask=draw-points hide_path")
                .result("SampledFraction"))
        .isEqualTo(0.25);
    assertThat(WindowManager.getImage("brain balanced").getInfoProperty()).doesNotContain("seed");
  }

  @Test
  void whatDescribesTheDataDoesNotCarryOverToOtherData() {
    MacroRun.show("drawn", MaskDesign.of(Pattern.LINES, 2).generate(64, 64).toPlane());
    enter(reconstruct(), "noise=1 noise_level=3 reference=other invert_mask seed=7").remember();
    Form again = reconstruct();
    assertThat(shown(again)).contains("noise_level=3", "reference=other", "invert_mask=true");
    assertThat(shown(enter(again, "image=other")))
        .contains("seed=7")
        .doesNotContain("noise_level", "reference", "invert_mask");
  }

  @Test
  void anotherFileDoesNotGetTheLastOnesVariable() {
    enter(opened(OpenDataPlugin.form()), "file=a.mat variable=k axes=yxc as=kspace").remember();
    Form again = opened(OpenDataPlugin.form());
    assertThat(shown(again)).contains("file=a.mat", "variable=k");
    assertThat(shown(enter(again, "file=b.mat"))).contains("variable= ", "axes=auto", "as=auto");
  }

  @Test
  void aStudyOfAFolderLeavesTheOpenImageOutUnlessItIsPicked() {
    Form form = opened(StudyPlugin.form());
    assertThat(shown(form)).contains("image=brain");
    assertThat(shown(enter(form, "folder=scans"))).contains("image=none");
    assertThat(shown(enter(form, "image=other"))).contains("image=other", "folder=scans");
  }

  @Test
  void onlyMasksAreOfferedAsTheMaskAndANewOneGoesBeforeTheLastChoice() {
    enter(reconstruct(), "mask=draw-lines").remember();
    MacroRun.show("drawn", MaskDesign.of(Pattern.LINES, 2).generate(64, 64).toPlane());
    Form form = reconstruct();
    assertThat(form.field(ScanOptions.MASK).choices)
        .contains("drawn")
        .doesNotContain("brain", "other");
    assertThat(shown(form)).contains("image=brain", "mask=drawn");
    new MacroRun("MRI Reconstruct...", "image=brain mask=other method=zero-filled").succeeded();
  }

  @Test
  void thePapersParametersRestWhileAnotherMethodIsChosen() {
    Form form = enter(reconstruct(), "method=ihtc gamma=0.5");
    assertThat(shown(form)).contains("gamma=0.5");
    assertThat(shown(enter(form, "method=fast"))).doesNotContain("gamma");
    assertThat(MethodOptions.settings(form.values()).method()).isEqualTo(Method.FAST);
  }

  @Test
  void aRememberedParameterReachesOnlyTheMethodsThatTakeIt() {
    Form form = enter(reconstruct(), "method=cg-sense iterations=7 steps=3 lambda=2");
    assertThat(shown(form)).contains("iterations=7", "lambda=2").doesNotContain("steps");
    assertThat(MethodOptions.settings(form.values()).method()).isEqualTo(Method.CG_SENSE);
    assertThat(shown(enter(form, "method=fast")))
        .contains("steps=3", "lambda=2")
        .doesNotContain("iterations");
    assertThat(MethodOptions.settings(form.values()).method()).isEqualTo(Method.FAST);
  }

  @Test
  void aSelectionIsOfferedAsTheRegion() {
    assertThat(shown(reconstruct())).contains("region=none");
    WindowManager.getImage("brain").setRoi(8, 8, 30, 30);
    assertThat(shown(reconstruct())).contains("region=selection");
  }

  @Test
  void thePreviewHasThePsnrThatTheChosenMethodGives() {
    ReconstructForm dialog = new ReconstructForm();
    Preview preview =
        dialog
            .preview(
                enter(opened(dialog.form), "mask=draw-radial acceleration=3 method=ihtc gamma=0.7")
                    .values())
            .apply(Progress.NONE);
    double psnr =
        new MacroRun(
                "MRI Reconstruct...",
                "image=brain mask=draw-radial acceleration=3 method=ihtc gamma=0.7")
            .result("PSNR");
    assertThat(preview.tiles)
        .hasSize(3)
        .containsKey(String.format(Locale.ROOT, "ihtc, PSNR %.2f dB", psnr));
  }

  @Test
  void thePreviewsWarnOfCoherentAliasingUnlessOtherFramesFillTheGaps() {
    ReconstructForm dialog = new ReconstructForm();
    Values lattice = enter(opened(dialog.form), "mask=draw-lattice acceleration=4").values();
    assertThat(dialog.preview(lattice).apply(Progress.NONE).warning)
        .get()
        .matches(Preview::isOfAliasing);
    Values mask =
        new Form("", MaskOptions.COMMAND, "")
            .values()
            .with(PatternOptions.PATTERN, "lattice")
            .with(MaskOptions.WIDTH, "64")
            .with(MaskOptions.HEIGHT, "64");
    assertThat(MaskPreview.of(mask, Optional.empty(), Progress.NONE).warning).isPresent();
    assertThat(
            MaskPreview.of(mask.with(MaskOptions.FRAMES, "4"), Optional.empty(), Progress.NONE)
                .warning)
        .isEmpty();
  }

  @Test
  void aMessageNamesOptionsAsTheDialogOrTheMacroDoes() {
    Text message =
        Text.of(
            "Use ",
            ScanOptions.INPUT.ref().with("kspace"),
            ", or leave ",
            OptionRef.SLICE_ONLY,
            " out.");
    assertThat(message.in(reconstruct().wording()))
        .isEqualTo("Use 'Input is: k-space' in More options, or leave 'This slice only' out.");
    assertThat(message.in(Wording.MACRO_KEYS))
        .isEqualTo("Use 'input=kspace', or leave 'slice_only' out.");
  }

  @Test
  void anOptionThatADialogLacksIsNamedByTheFieldThatStandsForIt() {
    Wording dialog = reconstruct().wording();
    assertThat(dialog.of(OptionRef.PATTERN)).isEqualTo("'Mask'");
    assertThat(dialog.of(OptionRef.KSPACE)).isEqualTo("'Input is: k-space' in More options");
  }

  @Test
  void aMacroIsToldItsOwnKeys() {
    assertThat(new MacroRun("MRI Undersampling Study...", "out=study").log)
        .contains("an open image ('image'), or a folder ('folder')");
    assertThat(new MacroRun("MRI Reconstruct...", "image=brain").log)
        .contains("('mask')", "('pattern')");
    assertThat(new MacroRun("MRI Reconstruct...", "image=brain pattern=lines acceleration=x").log)
        .contains("'acceleration'")
        .doesNotContain("--");
  }

  @Test
  void theAccelerationIsAskedOnlyForAPattern() {
    assertThat(shown(enter(reconstruct(), "mask=draw-lines")))
        .contains("acceleration=")
        .doesNotContain("stack=");
    MacroRun.show("drawn", MaskDesign.of(Pattern.LINES, 2).generate(64, 64).toPlane());
    assertThat(shown(reconstruct())).contains("mask=drawn").doesNotContain("acceleration");
  }

  @Test
  void automaticIsASeriesOnlyIfTheDataDeclareTimeAndElseThePreviewSaysSo() {
    new SamplePlugin().run("series");
    assertThat(reconstruct().values().find(StackOptions.STACK)).contains(Stacking.SERIES);
    WindowManager.getImage("brain series").setDimensions(1, 20, 1);
    ReconstructForm dialog = new ReconstructForm();
    Values values = opened(dialog.form).values();
    assertThat(values.find(StackOptions.STACK)).isEmpty();
    assertThat(dialog.preview(values).apply(Progress.NONE).advice).isPresent();
  }

  @Test
  void theRadialSampleBringsItsTrajectoryAndIsNotProposedAsAReference() {
    new SamplePlugin().run("spokes");
    assertThat(shown(reconstruct()))
        .contains("trajectory=brain spokes trajectory", "reference=brain spokes reference");
    assertThat(OpenImages.likelyReference()).get().matches(image -> !OpenImages.isKspace(image));
  }

  @Test
  void aStudyCountsItsRuns() {
    Form form =
        enter(
            opened(StudyPlugin.form()),
            "patterns=lines,points accelerations=2,4,8 methods=fast,istc sweep=gamma=0.5,0.7"
                + " seeds=2");
    assertThat(form.summary()).contains((2 * 3 * (1 + 1 + 2) * 2) + " runs");
  }
}
