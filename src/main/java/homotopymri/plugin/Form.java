package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.options.Command;
import homotopymri.options.Group;
import homotopymri.options.Option;
import homotopymri.options.RunOptions;
import homotopymri.options.Values;
import ij.Macro;
import ij.Prefs;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * What a command asks: from a macro's options, or else in a short dialog with a second one behind a
 * button. Values stay text from the dialog to the recorder, so that a replay gets every digit.
 */
final class Form {
  /** Only what the first dialog shows is remembered, so that nothing hidden carries over. */
  private static final Map<String, String> REMEMBERED = new ConcurrentHashMap<>();

  final List<Field> first = new ArrayList<>();

  /** The fields of the second dialog, under their headings. */
  final Map<String, List<Field>> sections = new LinkedHashMap<>();

  private final String title;
  private final Map<Option<?>, Field> fields = new LinkedHashMap<>();

  Form(String title, Command command) {
    this.title = title;
    for (Group group : command.groups) {
      for (Option<?> option : group.options()) {
        if (option.reaches(Option.FrontEnd.MACRO)) {
          fields.put(option, new Field(option, command.preset(option)));
        }
        if (option.reaches(Option.FrontEnd.DIALOG) && !command.first().contains(option)) {
          sections.computeIfAbsent(group.heading, heading -> new ArrayList<>()).add(field(option));
        }
      }
    }
    command.first().forEach(option -> first.add(field(option)));
  }

  Field field(Option<?> option) {
    return Objects.requireNonNull(fields.get(option));
  }

  /** What the fields say now. */
  Values values() {
    Values values = Values.NONE;
    for (Field field : fields.values()) {
      values = field.addTo(values);
    }
    return values;
  }

  /**
   * Throws {@link CancellationException} if the user cancels. {@code extend} may add to the first
   * dialog.
   */
  Values ask(String help, Consumer<FieldDialog> extend) {
    String options = Macro.getOptions();
    if (options != null) {
      MacroOptions.parse(options, new ArrayList<>(fields.values()));
    } else if (GraphicsEnvironment.isHeadless()) {
      throw new BadInputException(
          "There is no screen for the dialog. Give the command its options.");
    } else if (!show(help, extend)) {
      throw new CancellationException();
    } else if (Recorder.record) {
      first.forEach(MacroOptions::record);
      fields.values().stream()
          .filter(field -> !first.contains(field) && !field.value.equals(field.usual))
          .forEach(MacroOptions::record);
    }
    Values values = values();
    boolean takesThreads =
        fields.containsKey(RunOptions.THREADS) && !values.differs(RunOptions.THREADS);
    return takesThreads
        ? values.with(RunOptions.THREADS, Integer.toString(Prefs.getThreads()))
        : values;
  }

  private boolean show(String help, Consumer<FieldDialog> extend) {
    FieldDialog dialog = new FieldDialog(title, help);
    for (Field field : first) {
      String last = REMEMBERED.getOrDefault(title + field.key, field.value);
      field.value = field.option.kind == Option.Kind.INPUT ? field.value : last;
    }
    dialog.add(first, false);
    extend.accept(dialog);
    if (!sections.isEmpty()) {
      dialog.window.enableYesNoCancel("OK", "More options...");
    }
    if (!dialog.show()) {
      return false;
    }
    first.forEach(field -> REMEMBERED.put(title + field.key, field.value));
    if (dialog.window.wasOKed()) {
      return true;
    }
    FieldDialog more = new FieldDialog(title + ": more options", help);
    sections.forEach(
        (heading, section) -> {
          more.addHeading(heading);
          more.add(section, true);
        });
    return more.show();
  }
}
