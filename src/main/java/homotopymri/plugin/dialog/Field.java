package homotopymri.plugin.dialog;

import homotopymri.job.score.Region;
import homotopymri.options.MethodOptions;
import homotopymri.options.Option;
import homotopymri.options.Option.Kind;
import homotopymri.options.PatternOptions;
import homotopymri.options.RunOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.plugin.window.OpenImages;
import homotopymri.text.Words;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One option of a {@link Form}, with its current value as text. */
public final class Field {

  /** The prefix of a pattern's name in the list of masks, as in {@code mask=draw-radial}. */
  public static final String DRAW = "draw-";

  public final Option<?> option;

  public final String key;
  public final List<String> choices = new ArrayList<>();

  /** The value for a macro that leaves the key out. */
  String macroDefault;

  /** The value that a dialog shows when nothing is remembered or suggested. */
  public String dialogDefault;

  public String value;

  /**
   * Whether the field counts. It does not while another field makes it meaningless, so that a
   * remembered value causes no error.
   */
  public BooleanSupplier applies = () -> true;

  /** The value that stands for "automatic" or for no text, where the dialog can tell it. */
  public Supplier<String> automatic = () -> value;

  /** A line that a dialog shows beneath it; empty for none. */
  public Supplier<String> hint = () -> "";

  private @Nullable String suggestion;

  /** Makes a field whose default is {@code preset}, which is empty if there is none. */
  Field(Option<?> option, String preset) {
    this.option = option;
    key = option.key();

    macroDefault = isCheckbox() ? "" : preset;
    if (option.kind == Kind.INPUT) {
      macroDefault = OpenImages.NONE;
      choices.add(OpenImages.NONE);
      if (option == RunOptions.REGION) {
        Collections.addAll(choices, Region.FOREGROUND.label, OpenImages.SELECTION);
      }
      choices.addAll(OpenImages.titles());
    } else if (macroDefault.isEmpty() && option.mayBeAuto()) {
      macroDefault = Option.AUTO;
      choices.add(Option.AUTO);
    }
    choices.addAll(option.choices());
    dialogDefault = macroDefault;
    value = macroDefault;
  }

  /** Whether a dialog shows it as a checkbox, and a macro writes it as a bare key. */
  boolean isCheckbox() {
    return option.kind == Kind.SWITCH || option.kind == Kind.OUTPUT;
  }

  /** Whether a dialog shows it as a drop-down list of {@link #choices}. */
  boolean isDropDown() {
    return option.kind == Kind.INPUT || (option.kind == Kind.CHOICE && !option.isMany());
  }

  /** Makes this input one that cannot be left out. By default it is the active image. */
  public void requireImage() {
    choices.remove(OpenImages.NONE);
    value = OpenImages.current().getTitle();
  }

  /** Sets the value that suits the open images; null if there is none. */
  public void suggest(@Nullable String text) {
    suggestion = text;
  }

  Optional<String> suggestion() {
    return Optional.ofNullable(suggestion);
  }

  public boolean allows(String text) {
    return !isDropDown() || choices.contains(text);
  }

  /** Whether this choice for an input is a setting that suits any data, and not a window. */
  boolean isSetting(String choice) {
    return choice.startsWith(DRAW)
        || choice.equals(Region.FOREGROUND.label)
        || (option == RunOptions.REGION && choice.equals(OpenImages.NONE));
  }

  /** Whether a dialog shows a checkbox for each of its {@link #choices}. */
  boolean isChoiceOfMany() {
    return option.kind == Kind.CHOICE && option.isMany();
  }

  /** Whether the field needs a whole row of a dialog. */
  boolean isWide() {
    return EnumSet.of(Kind.FILE, Kind.FOLDER, Kind.NAME).contains(option.kind)
        || (option.kind == Kind.INPUT && option != RunOptions.REGION)
        || option.isMany()
        || option == MethodOptions.METHOD
        || option == PatternOptions.PATTERN;
  }

  /** Whether it applies, and has another value than a macro that leaves it out. */
  public boolean isChanged() {
    return applies.getAsBoolean() && isSet() && !value.trim().equals(macroDefault);
  }

  /** The value that counts: the given one, or else the {@link #automatic} one. */
  String resolved() {
    return isSet() && !value.equals(Option.AUTO) ? value : automatic.get();
  }

  /** What it means. Its choices are left out where the dialog shows them. */
  String help() {
    return option.kind == Kind.CHOICE ? option.meaning() : option.help();
  }

  /** Returns the words that a dialog shows for a choice. */
  String choiceLabel(String choice) {
    if (option.kind != Kind.INPUT) {
      return choice.equals(Option.AUTO) ? "automatic" : choice.replace("kspace", "k-space");
    }
    if (choice.startsWith(DRAW) && option == ScanOptions.MASK) {
      return "pattern: " + choice.substring(DRAW.length());
    }
    if (!choice.equals(OpenImages.NONE)) {
      return choice;
    }
    return option == RunOptions.REGION
        ? "whole image"
        : option == ScanOptions.MASK ? "as measured" : choice;
  }

  /**
   * Whether the checkbox is the opposite of the key: {@code hide_path} is an unticked "Path stack".
   */
  private boolean isInverted() {
    return key.startsWith("hide_");
  }

  boolean isTicked() {
    return isSet() != isInverted();
  }

  void tick(boolean ticked) {
    value = ticked != isInverted() ? "true" : "";
  }

  /** Returns the label and the value, as a dialog shows them. */
  String describe() {
    return option.label + " = " + (isCheckbox() ? (isTicked() ? "on" : "off") : choiceLabel(value));
  }

  public boolean isSet() {
    return !value.trim().isEmpty();
  }

  /** Returns {@code values} with this field's value added. */
  Values addTo(Values values) {
    if (!applies.getAsBoolean()) {
      return values;
    }
    if (option.isCommaSeparated()) {
      return values.with(option, Arrays.asList(value.split("[,\\s]+", -1)));
    }
    if (option.isMany() && option.kind != Kind.INPUT && isSet()) {
      return values.with(option, items());
    }
    boolean none = option.kind == Kind.INPUT && value.equals(OpenImages.NONE);
    return none || resolved().trim().isEmpty() ? values : values.with(option, resolved());
  }

  /** Splits a list of paths or commands. They may hold commas, so semicolons separate them. */
  private List<String> items() {
    return option.kind == Kind.FOLDER && (!value.contains(";") || new File(value).exists())
        ? Collections.singletonList(value)
        : Words.atSemicolons(value, option.kind != Kind.FOLDER);
  }
}
