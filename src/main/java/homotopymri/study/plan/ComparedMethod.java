package homotopymri.study.plan;

import homotopymri.BadInputException;
import homotopymri.job.ThreadBudget;
import homotopymri.job.external.ExternalProgram;
import homotopymri.method.Methods;
import homotopymri.options.MethodOptions;
import homotopymri.options.Option;
import homotopymri.options.Values;
import homotopymri.recon.Method;
import homotopymri.recon.Settings;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.scan.Scan;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A method that a study compares: a built-in one with one combination of swept values, or an
 * external program of the user's.
 */
public final class ComparedMethod {
  /** The name in the results, such as "ihtc gamma=0.6". */
  public final String name;

  /** The name without the swept values, such as "ihtc". */
  public final String plainName;

  /** The value of each swept option that the method takes. */
  public final Map<Option<?>, String> swept;

  /** Changes when the method's images do. A study never mixes the rows of two revisions. */
  public final int revision;

  /**
   * The command of an external program; empty for a built-in method. It is only a record, and is
   * never run: a plan may come from a folder that somebody else wrote.
   */
  public final String command;

  private final @Nullable Settings settings;

  ComparedMethod(Method method, Map<Option<?>, String> swept, Values ofStudy) {
    this.swept = swept;
    plainName = method.toString();
    name = name(plainName, swept);
    revision = Methods.revision(plainName);
    command = "";
    Values values = ofStudy.with(MethodOptions.METHOD, plainName);
    for (Map.Entry<Option<?>, String> value : swept.entrySet()) {
      values = values.with(value.getKey(), value.getValue());
    }
    try {
      settings = MethodOptions.settings(values);
    } catch (BadInputException e) {
      throw Sweep.unusable(name, e);
    }
  }

  ComparedMethod(ExternalProgram program) {
    settings = null;
    name = program.name;
    plainName = name;
    swept = Collections.emptyMap();
    revision = program.revision();
    command = program.command;
  }

  private static String name(String plainName, Map<Option<?>, String> swept) {
    StringJoiner words = new StringJoiner(" ").add(plainName);
    swept.forEach((option, value) -> words.add(option.name + "=" + value));
    return words.toString();
  }

  /**
   * Returns the name without one swept option. The points of a curve against it have this name in
   * common.
   */
  public String nameWithout(Option<?> option) {
    Map<Option<?>, String> others = new LinkedHashMap<>(swept);
    others.remove(option);
    return name(plainName, others);
  }

  /**
   * Whether {@code text} is its plain name and some of its swept values, in any order and spelling.
   */
  boolean isCalled(String text) {
    List<String> words = Arrays.asList(text.trim().split("\\s+", -1));
    try {
      return words.get(0).equalsIgnoreCase(plainName)
          && Sweep.parse(words.subList(1, words.size())).stream()
              .allMatch(
                  given -> given.values.equals(Collections.singletonList(swept.get(given.option))));
    } catch (BadInputException notSweptValues) {
      return false;
    }
  }

  public boolean isExternal() {
    return settings == null;
  }

  /** Returns the heap memory for one reconstruction. Refuses a scan that does not fit. */
  public MemoryEstimate memoryEstimate(Scan scan, Plan plan) {
    return settings == null
        ? MemoryEstimate.NONE
        : ThreadBudget.requireMemory(
            scan, scan.isComplex(), plan.nonCartesian, plan.stacking, settings.method());
  }

  /** Returns the settings of a built-in method. */
  public Settings settings(int threads) {
    return Objects.requireNonNull(settings).withThreads(threads);
  }
}
