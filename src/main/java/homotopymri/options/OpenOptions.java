package homotopymri.options;

import homotopymri.io.read.Role;

/** The options of MRI Open Data. */
public final class OpenOptions {
  private static final Group GROUP = new Group("File");

  public static final Option<String> FILE =
      GROUP.place("file", Option.Kind.FILE, "File or DICOM folder", "What to open.");
  public static final Option<Role> AS =
      GROUP.choice("as", Role.class, "Open as", "What the array is.");
  public static final Option<String> VARIABLE =
      GROUP.place(
          "variable",
          Option.Kind.NAME,
          "Variable (optional)",
          "The array, in a file with several.");
  public static final Option<String> AXES = ReadingOptions.axes(GROUP);

  public static final Command COMMAND = new Command(GROUP).askingFirst(FILE, AS, VARIABLE, AXES);

  private OpenOptions() {}
}
