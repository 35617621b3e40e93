package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Role;
import homotopymri.job.masks.MaskProvenance;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Message;
import homotopymri.message.Notes;
import homotopymri.message.Progress;
import homotopymri.message.Severity;
import homotopymri.runtime.Limits;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.scan.input.ArrayRequest;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.OpenScan;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.study.store.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A first pass over every scan, before any reconstruction. It finds the scans that cannot be read,
 * the checksums of the others, and the amount of work and memory that the study needs.
 */
final class Preflight {
  /** The memory that a row takes until the report is written. */
  private static final double BYTES_PER_ROW = 180;

  /** The metadata of each scan; unknown if it cannot be read. */
  final List<ScanMetadata> scans = new ArrayList<>();

  /** The number of slices of each scan; 0 if it cannot be read. */
  final int[] slices;

  /** For each scan that can be read, the groups of slices that are reconstructed jointly. */
  final Map<Integer, List<List<Integer>>> groups = new HashMap<>();

  /** For each scan that can be read, the warnings from opening it. */
  final Map<Integer, List<Message>> warnings = new HashMap<>();

  /** For each scan that can be read, the size of its pixels. */
  final Map<Integer, Geometry> geometries = new HashMap<>();

  /** The memory of the largest reconstruction. */
  MemoryEstimate memory = MemoryEstimate.NONE;

  private final Plan plan;

  /** The checksum of each scan together with the initial masks. */
  private final long[] checksums;

  private final List<Long> addedMaskChecksums = new ArrayList<>();

  /** Refuses a study that is too large. A scan that cannot be used goes to {@code failures}. */
  Preflight(Plan plan, Failures failures, Notes notes, Progress progress) {
    this.plan = plan;
    checksums = new long[plan.scans.size()];
    long maskChecksum = 0;
    Map<String, MaskProvenance> provenance = new LinkedHashMap<>();
    for (Source mask : plan.masks) {
      try (Inputs inputs = new Inputs(notes)) {
        Dataset data = inputs.open(mask, ArrayRequest.as(Role.MASK));
        if (provenance.size() < plan.initialMaskCount) {
          maskChecksum = data.checksum(maskChecksum);
        } else {
          addedMaskChecksums.add(data.checksum(0));
        }
        provenance.put(mask.label, new MaskProvenance(mask, data));
      }
    }
    for (int scan = 0; scan < checksums.length; scan++) {
      scans.add(ScanMetadata.UNKNOWN);
      progress.reached(0);
      DeduplicatingLog log = new DeduplicatingLog(notes);
      try (OpenScan opened = new OpenScan(plan, scan, log)) {
        memory =
            plan.methods.stream()
                .map(method -> method.memoryEstimate(opened.scan, plan))
                .reduce(memory, MemoryEstimate::max);
        checksums[scan] = opened.checksum(maskChecksum);
        Map<String, MaskProvenance> learned = new LinkedHashMap<>(provenance);
        learned.values().removeIf(mask -> !mask.includes(opened.scan));
        groups.put(scan, opened.scan.groups(plan.stacking));
        geometries.put(scan, opened.scan.geometry.inPlane());
        warnings.put(scan, log.messages(Severity.WARNING));
        scans.set(scan, opened.metadata(new ArrayList<>(learned.keySet())));
      } catch (BadInputException e) {
        failures.add(scan, e);
      }
    }
    slices = ScanMetadata.slices(scans);
    long rows = (long) plan.rowCount(slices);
    if (rows > Plan.MAX_ROWS) {
      String cause = "The study has " + rows + " rows, beyond the limit of " + Plan.MAX_ROWS;
      throw new BadInputException(cause + ". Split it into studies of fewer scans or conditions.");
    }
    Limits.requireMemory(BYTES_PER_ROW * rows, "A study of " + rows + " rows");
  }

  /** Whether {@code row} came from other data than its scan now has. */
  boolean contradicts(Row row) {
    return slices[row.input.scan] > 0 && row.checksum != checksum(row.input);
  }

  /** Returns the checksum of the data that a case depends on. */
  long checksum(Case input) {
    int added = plan.addedMaskIndex(input.sampling);
    long checksum = checksums[input.scan];
    return added < 0 ? checksum : Dataset.chain(checksum, addedMaskChecksums.get(added));
  }
}
