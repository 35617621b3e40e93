package homotopymri.options;

import homotopymri.scan.detect.Layout;
import homotopymri.scan.detect.Origin;
import homotopymri.scan.detect.ReadOptions;

/** The options that give the data's conventions, such as the axes and the position of DC. */
public final class ReadingOptions {
  static final Group GROUP = new Group("Conventions");

  public static final Option<Layout> MASK_LAYOUT =
      GROUP
          .choice("mask-layout", Layout.class, "Mask layout", "Where DC is in the mask.")
          .byDefault("auto")
          .dataSpecific();
  public static final Option<Layout> KSPACE_LAYOUT =
      GROUP
          .choice("kspace-layout", Layout.class, "K-space layout", "Where DC is in the k-space.")
          .byDefault("auto")
          .dataSpecific();
  public static final Option<Origin> ORIGIN =
      GROUP
          .choice(
              "origin",
              Origin.class,
              "Origin of the image",
              "The origin of the k-space's image; top or left if every other row or column is"
                  + " negated.")
          .byDefault("auto")
          .dataSpecific();
  public static final Option<String> AXES = axes(GROUP);
  public static final Option<Boolean> INVERT_MASK =
      GROUP
          .flag("invert-mask", "Invert mask", "The mask marks the points that are not sampled.")
          .dataSpecific();
  public static final Option<Boolean> TRANSPOSE_MASK =
      GROUP
          .flag("transpose-mask", "Transpose mask", "Swap the mask's rows and columns.")
          .dataSpecific();

  private ReadingOptions() {}

  static Option<Boolean> kspace(Group group) {
    return group
        .flag(
            "kspace",
            "Scans are k-space",
            "The files hold k-space, though their format does not say so.")
        .dataSpecific();
  }

  static Option<String> axes(Group group) {
    return group
        .text(
            "axes",
            "Axes",
            "The axes of the image or k-space: y rows, x columns, c coils, s slices, t time or"
                + " echoes, z a third Fourier axis, p real and imaginary part.")
        .shownAs("LETTERS")
        .dataSpecific();
  }

  public static ReadOptions reading(Values values) {
    return new ReadOptions(
        values.find(AXES).orElse(""),
        values.get(KSPACE_LAYOUT),
        values.get(ORIGIN),
        values.get(MASK_LAYOUT),
        values.get(INVERT_MASK),
        values.get(TRANSPOSE_MASK),
        StackOptions.stacking(values));
  }
}
