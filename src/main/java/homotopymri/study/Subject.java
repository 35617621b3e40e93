package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.io.read.Role;
import homotopymri.job.SampledStack;
import homotopymri.job.Sampler;
import homotopymri.job.Scoring;
import homotopymri.job.Stated;
import homotopymri.options.ReadingOptions;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.recon.Stacking;
import homotopymri.scan.Domain;
import homotopymri.scan.DomainGuess;
import homotopymri.scan.Inputs;
import homotopymri.scan.Masks;
import homotopymri.scan.Reading;
import homotopymri.scan.Scan;
import homotopymri.scan.Source;
import homotopymri.scan.Wanted;
import homotopymri.text.Notes;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One scan of a study, opened. It samples its slices as a single run would. Thread-safe. */
final class Subject implements AutoCloseable {
  /** As the plan's first sampling has it. */
  final Scan scan;

  private final Plan plan;
  private final Source source;
  private final Inputs inputs;
  private final Reading reading;
  private final Domain domain;
  private final Map<String, Masks> drawnMasks;

  /** By the size of the user's mask, which may change how the scan is read. */
  private final Map<String, Scan> scans = new HashMap<>();

  private final Map<Source, Masks> ownMasks = new HashMap<>();

  /** {@code drawnMasks} is shared between scans, which mostly have one size. */
  Subject(Plan plan, int index, Map<String, Masks> drawnMasks, Notes notes) {
    this.plan = plan;
    this.drawnMasks = drawnMasks;
    source = plan.scans.get(index);
    reading = ReadingOptions.reading(plan.values);
    domain =
        plan.values.get(StudyOptions.KSPACE)
            ? Domain.KSPACE
            : DomainGuess.of(source, reading.axes, "--kspace", notes);
    inputs = new Inputs(notes);
    try {
      scan = scan(plan.samplings.get(0).file);
    } catch (RuntimeException e) {
      inputs.close();
      throw e;
    }
  }

  private synchronized Scan scan(@Nullable Source mask) {
    return scans.computeIfAbsent(
        mask == null ? "" : inputs.open(mask, Wanted.as(Role.MASK)).size(),
        size -> {
          Scan opened = inputs.scan(source, domain, reading, mask, false);
          if (!opened.isFullySampled()) {
            throw new BadInputException(
                opened.name
                    + " is undersampled already, so there is nothing to score against. Give fully"
                    + " sampled k-space.");
          }
          return opened;
        });
  }

  /** The slices that are reconstructed with the unit's. */
  SampledStack sample(Row.Unit unit) {
    Sampling sampling = plan.samplings.get(unit.sampling);
    Scan sampled = scan(sampling.file);
    if (sampled.slices != scan.slices) {
      throw new BadInputException(
          "The masks disagree on the axes of " + source.label + ". Name them with --axes.");
    }
    double noise =
        sampling.noise * (plan.values.get(StudyOptions.RELATIVE_NOISE) ? sampled.peak() : 1);
    Sampler sampler =
        new Sampler(
            sampled,
            plan.stacking,
            masks(sampling, sampled, unit.seed),
            Stated.NOTHING,
            noise,
            unit.seed);
    return new SampledStack(
        sampler,
        Scoring.of(sampler, null, plan.values.get(RunOptions.PEAK), inputs.notes),
        plan.stacking == Stacking.SLICES
            ? Collections.singletonList(unit.slice)
            : scan.groups(plan.stacking).stream()
                .filter(group -> group.contains(unit.slice))
                .findFirst()
                .orElseThrow(IllegalStateException::new),
        inputs.notes);
  }

  private Masks masks(Sampling sampling, Scan sampled, int seed) {
    if (sampling.file != null) {
      return own(sampling.file, sampled);
    }
    if (plan.stacking == Stacking.SERIES) {
      return sampling.draw(sampled, seed, plan);
    }
    String key = sampling.name + " " + sampling.acceleration + " " + seed + " " + sampled.size();
    return drawnMasks.computeIfAbsent(key, unused -> sampling.draw(sampled, seed, plan));
  }

  private synchronized Masks own(Source file, Scan sampled) {
    return ownMasks.computeIfAbsent(file, mask -> inputs.masks(mask, reading, sampled));
  }

  @Override
  public void close() {
    inputs.close();
  }
}
