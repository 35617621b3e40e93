package homotopymri.plugin.dialog;

import homotopymri.BadInputException;
import homotopymri.message.Wording;
import homotopymri.options.Command;
import homotopymri.options.Group;
import homotopymri.options.Option;
import homotopymri.options.RunOptions;
import homotopymri.options.Values;
import homotopymri.plugin.window.Windows;
import ij.Macro;
import ij.Prefs;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The options that a command asks for, from a macro's keys or else in a dialog. Values stay text
 * all the way to the macro recorder, so that a recorded macro keeps every digit.
 */
public final class Form {
  final String title;

  /** The page of the manual that its Help button opens. */
  public final String helpPage;

  /** The fields of the first dialog. */
  public final List<Field> mainFields = new ArrayList<>();

  /** The fields behind the More options button, under their headings. */
  public final Map<String, List<Field>> sections = new LinkedHashMap<>();

  private final Map<Option<?>, Field> fields = new LinkedHashMap<>();
  private final List<Field> dataFields = new ArrayList<>();

  /** The value that each field was last prefilled with. If it differs now, the user changed it. */
  private final Map<Field, String> prefilled = new HashMap<>();

  private Runnable suggester = () -> {};
  private Function<Values, String> summariser = values -> "";

  /** Null if the dialog has no preview. */
  Preview.@Nullable Maker previewMaker;

  public Form(String title, Command command, String helpPage) {
    this.title = title;
    this.helpPage = helpPage;
    for (Group group : command.groups) {
      for (Option<?> option : group.options()) {
        if (option.isAvailableIn(Option.FrontEnd.MACRO)) {
          fields.put(option, new Field(option, command.preset(option)));
        }
        if (option.isAvailableIn(Option.FrontEnd.DIALOG) && !command.first().contains(option)) {
          sections.computeIfAbsent(group.heading, heading -> new ArrayList<>()).add(field(option));
        }
      }
    }
    command.first().forEach(option -> mainFields.add(field(option)));
  }

  /** Returns every field that a macro can set. */
  public Collection<Field> fields() {
    return fields.values();
  }

  /** Returns the fields of the first dialog, and then those behind More options. */
  public List<Field> shownFields() {
    List<Field> shown = new ArrayList<>(mainFields);
    sections.values().forEach(shown::addAll);
    return shown;
  }

  public Field field(Option<?> option) {
    return Objects.requireNonNull(fields.get(option));
  }

  /** Marks the options that name the input data. */
  public Form withDataOptions(Option<?>... options) {
    Arrays.stream(options).map(this::field).forEach(dataFields::add);
    return this;
  }

  /**
   * Runs {@code suggest} whenever the dialog's input data change, to set the fields' suggestions.
   */
  public Form suggesting(Runnable suggest) {
    suggester = suggest;
    return this;
  }

  /** Gives the dialog a preview. If {@code maker} refuses the values, its message is shown. */
  public Form withPreview(Preview.Maker maker) {
    previewMaker = maker;
    return this;
  }

  /** Gives the dialog a line that sums its values up. It is left out while they are refused. */
  public Form summarising(Function<Values, String> summarise) {
    summariser = summarise;
    return this;
  }

  /**
   * Makes these options apply only while {@code condition} holds. A dialog hides them otherwise.
   */
  public void onlyIf(BooleanSupplier condition, Option<?>... options) {
    Arrays.stream(options).forEach(option -> field(option).applies = condition);
  }

  /** The summary of the values, and the list of what is set behind More options. */
  public String summary() {
    String extras =
        changedExtraFields().stream().map(Field::describe).collect(Collectors.joining("; "));
    String alsoSet = extras.isEmpty() ? "" : "Also set: " + extras;
    try {
      return (summariser.apply(values()) + "\n" + alsoSet).trim();
    } catch (BadInputException reportedOnOk) {
      return alsoSet;
    }
  }

  /** The text of each field, by its key. */
  public Map<String, String> texts() {
    return fields.values().stream()
        .collect(Collectors.toMap(field -> field.key, field -> field.value));
  }

  /** Takes the {@link #texts} of this form, or of an earlier one of the same command. */
  void restore(Map<String, String> texts) {
    fields.values().forEach(field -> field.value = texts.getOrDefault(field.key, field.value));
  }

  /** Returns how messages name an option to the user, who has either a dialog or a macro. */
  public Wording wording() {
    return Windows.isInteractive() ? Wordings.ofDialog(this) : Wordings.ofMacro(this);
  }

  /** Returns a key that changes whenever the input data do. */
  String dataKey() {
    return dataFields.stream().map(field -> field.value).collect(Collectors.joining("\n"));
  }

  /** Fills in each field that the user has not changed, with what is remembered or suggested. */
  public void prefill() {
    DialogHistory history = DialogHistory.of(title);
    dataFields.forEach(field -> prefill(field, history.suggestedOrStored(field)));
    suggester.run();
    dataFields.forEach(field -> prefill(field, history.suggestedOrStored(field)));
    others().forEach(field -> prefill(field, history.recall(field, dataKey())));
  }

  private void prefill(Field field, String value) {
    if (prefilled.getOrDefault(field, field.value).equals(field.value)) {
      field.value = value;
      prefilled.put(field, value);
    }
  }

  private List<Field> others() {
    return fields.values().stream()
        .filter(field -> !dataFields.contains(field))
        .collect(Collectors.toList());
  }

  /** Resets every field to its suggestion or default, except those that name the data. */
  public void reset() {
    for (Field field : others()) {
      field.value = field.suggestion().orElse(field.dialogDefault);
      prefilled.put(field, field.value);
    }
  }

  public void remember() {
    DialogHistory.of(title).store(fields.values(), dataKey());
  }

  /** Returns the fields behind More options that differ from their defaults. */
  public List<Field> changedExtraFields() {
    return sections.values().stream()
        .flatMap(List::stream)
        .filter(field -> !field.value.equals(field.macroDefault) && field.applies.getAsBoolean())
        .collect(Collectors.toList());
  }

  /** Returns the fields' current values. The thread count defaults to ImageJ's own. */
  public Values values() {
    return valuesWithout();
  }

  /** The same without some options, whose automatic values may then depend on the others. */
  public Values valuesWithout(Option<?>... leftOut) {
    Values values = Values.NONE;
    for (Field field : fields.values()) {
      values = Arrays.asList(leftOut).contains(field.option) ? values : field.addTo(values);
    }
    if (fields.containsKey(RunOptions.THREADS) && !values.differs(RunOptions.THREADS)) {
      values = values.with(RunOptions.THREADS, Integer.toString(Prefs.getThreads()));
    }
    return values;
  }

  /**
   * Reads the macro's options, or else shows the dialog and records what it was told.
   *
   * @param refused the {@link #texts} that ended in an error, to be shown again; else empty
   * @param refusal the message of that error
   * @throws CancellationException if the user cancels
   */
  public Values ask(Map<String, String> refused, String refusal) {
    if (!Windows.isInteractive()) {
      MacroOptions.parse(Macro.getOptions(), fields());
      return values();
    }
    if (GraphicsEnvironment.isHeadless()) {
      throw new BadInputException(
          "There is no screen for the dialog. Give the command its options.");
    }

    prefill();
    restore(refused);
    if (!FormDialog.show(this, refusal)) {
      throw new CancellationException();
    }
    remember();
    if (Recorder.record) {
      Recorder.resetCommandOptions();
      mainFields.stream()
          .filter(field -> field.applies.getAsBoolean())
          .forEach(MacroOptions::record);
      changedExtraFields().forEach(MacroOptions::record);
    }
    return values();
  }
}
