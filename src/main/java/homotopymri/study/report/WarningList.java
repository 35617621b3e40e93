package homotopymri.study.report;

import homotopymri.scan.input.Source;
import homotopymri.study.plan.Plan;
import homotopymri.study.stats.Summary;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import homotopymri.study.store.RunMessages;
import homotopymri.text.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The stored warnings of a study as sentences: each warning once, with the runs that gave it. */
final class WarningList {
  private WarningList() {}

  static List<String> of(Results results, Summary summary) {
    Map<String, List<Row>> runs = new LinkedHashMap<>();
    for (RunMessages.Entry warning : results.warnings.all()) {
      // Without the name of its scan, the same warning from many scans becomes one.
      Source scan = results.plan.scans.get(warning.run.input.scan);
      String start = (scan.location.isEmpty() ? scan.label : scan.location) + ": ";
      String text = warning.text.substring(warning.text.startsWith(start) ? start.length() : 0);
      runs.computeIfAbsent(text, key -> new ArrayList<>()).add(warning.run);
    }
    List<String> sentences = new ArrayList<>();
    runs.forEach(
        (text, ofText) -> sentences.add("Warning: " + text + " " + origin(ofText, summary)));
    return sentences;
  }

  /** Zero filling gives no warning of its own, so one that it has is about the data. */
  private static String origin(List<Row> runs, Summary summary) {
    Plan plan = summary.plan;
    String scans = names(runs, run -> plan.scans.get(run.input.scan).label);
    if (runs.stream().anyMatch(run -> run.method == 0)) {
      return "It came from reading " + scans + ".";
    }
    String methods = names(runs, run -> plan.methods.get(run.method).name);
    String samplings = names(runs, run -> summary.describeSampling(run.input.sampling));
    return "It came from " + methods + ", on " + scans + ", with " + samplings + ".";
  }

  private static String names(List<Row> runs, Function<Row, String> name) {
    return Lists.some(runs.stream().map(name).distinct().collect(Collectors.toList()));
  }
}
