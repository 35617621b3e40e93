package homotopymri.job.external;

import homotopymri.BadInputException;
import homotopymri.io.Format;
import homotopymri.io.StackFiles;
import homotopymri.message.InputError;
import homotopymri.message.OptionRef;
import homotopymri.recon.Method;
import homotopymri.text.Labels;
import homotopymri.text.Words;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's own reconstruction method: a name and a command. Placeholders in the command, such as
 * <code>{kspace.npy}</code>, are replaced by files. Immutable.
 */
public final class ExternalProgram {
  /** What a placeholder can stand for. */
  enum Slot {
    KSPACE,
    MASK,
    TRAJECTORY,
    OUT
  }

  /**
   * The methods whose names a program may never take. Those that came later stay free, because
   * users' scripts and stored studies already have programs such as "tv".
   */
  private static final Set<Method> RESERVED = EnumSet.range(Method.BALANCED, Method.ZERO_FILLED);

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)((?:\\.\\w+)*)\\}");

  public final String name;
  public final String command;
  private final List<String> words;

  /** The file names that its placeholders stand for. */
  final Map<String, Slot> files = new LinkedHashMap<>();

  /** Reads NAME=COMMAND. */
  public ExternalProgram(String text) {
    String[] parts = text.split("=", 2);
    name = parts[0].trim();
    command = parts.length < 2 ? "" : parts[1].trim();
    words = Words.split(command);
    if (!name.matches("[^\\p{Cntrl}{}]+") || words.isEmpty()) {
      throw new InputError(
          OptionRef.EXTERNAL,
          " is '"
              + text
              + "'. Write NAME=COMMAND, such as \"mine=python3 recon.py {kspace.npy} {mask.npy}"
              + " {out.npy}\".");
    }
    if (RESERVED.stream().anyMatch(method -> method.toString().equalsIgnoreCase(name))) {
      throw new BadInputException(
          "The external method is called " + name + ", like one of ours. Give it another name.");
    }
    Matcher placeholder = PLACEHOLDER.matcher(command);
    while (placeholder.find()) {
      addFile(placeholder.group(1), placeholder.group(1) + placeholder.group(2));
    }
    if (Collections.frequency(files.values(), Slot.OUT) > 1) {
      throw new BadInputException(
          "The command of " + name + " has {out} in two formats. Keep one.");
    }
  }

  /**
   * Records the file of a placeholder. Other braces, as in a script on the command line, are left
   * as they are.
   */
  private void addFile(String word, String file) {
    boolean known = Arrays.asList(Labels.all(Slot.class)).contains(word);
    if (known ? !StackFiles.canWrite(Paths.get(file)) : Format.of(Paths.get(file)).isPresent()) {
      throw new BadInputException(
          String.format(
              "The command of %s has {%s}. Use {kspace.EXT}, {mask.EXT}, {trajectory.EXT} and"
                  + " {out.EXT}, where EXT is npy, cfl, mat, h5, nii, nii.gz or tif.",
              name, file));
    }
    if (known) {
      files.put(file, Labels.parse(Slot.class, "placeholder", word));
    }
  }

  /** The words of the command, with each placeholder replaced by a file in {@code folder}. */
  List<String> wordsIn(Path folder) {
    List<String> filled = new ArrayList<>(words);
    for (String file : files.keySet()) {
      filled.replaceAll(word -> word.replace("{" + file + "}", folder.resolve(file).toString()));
    }
    return filled;
  }

  /**
   * A hash of the command. A study uses it like the revision of our own methods, to notice a
   * change.
   */
  public int revision() {
    return words.hashCode() & Integer.MAX_VALUE;
  }
}
