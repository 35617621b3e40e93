package homotopymri.scan.input;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.maps.AcsRegion;
import homotopymri.io.Datasets;
import homotopymri.io.Listing;
import homotopymri.io.Location;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.Role;
import homotopymri.kernel.MeasuredPoints;
import homotopymri.kernel.Rows;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.message.Text;
import homotopymri.scan.CartesianScan;
import homotopymri.scan.Scan;
import homotopymri.scan.detect.ReadOptions;
import homotopymri.scan.sampling.MaskReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A description of what a file holds and how it would be read, for {@code hmri info}. It holds no
 * text from a header, which could identify a patient.
 *
 * <p>Reading stops at the first refusal. That is then the {@link #problem}, and the facts that come
 * after it are empty. The file is closed again, so {@link #array} and {@link #kspace} give only
 * their sizes, axes and geometry, and no values.
 */
public final class Description {
  public final String format;

  /** All arrays in the file, whether they can be read or not. */
  public final List<Listing> variables;

  /** The guesses and warnings that reading the file gave. */
  public final DeduplicatingLog log = new DeduplicatingLog(Notes.NONE);

  private @Nullable Role role;
  private @Nullable Dataset array;
  private @Nullable Double peak;
  private @Nullable Scan kspace;
  private @Nullable SamplingFacts sampling;
  private @Nullable KspaceFacts kspaceFacts;
  private @Nullable Text problem;

  /** Reads {@code location}, which is FILE or FILE:name. Without a role, that is guessed. */
  public Description(String location, Optional<Role> givenRole, ReadOptions options) {
    Path file = new Location(location).file;
    variables = Datasets.list(location);
    format = Datasets.formatName(file);
    try (Inputs inputs = new Inputs(log)) {
      Source source = new Source(String.valueOf(file.getFileName()), location);
      role = DomainGuess.role(source, givenRole, options.axes, log);
      Dataset data = inputs.open(source, ArrayRequest.as(role).withAxes(options.axes));
      array = data;
      if (role == Role.MASK) {
        MaskReader reader = new MaskReader(data, options, data.width(), data.height(), log);
        sampling = new SamplingFacts(data.slices(), slice -> reader.read(slice).toPlane());
      } else if (role == Role.IMAGE) {
        peak = inputs.scan(source, Domain.IMAGE, options, null, null).peak();
      } else if (role == Role.KSPACE) {
        Scan scan = inputs.scan(source, Domain.KSPACE, options, null, null);
        kspace = scan;
        if (scan instanceof CartesianScan) {
          sampling = new SamplingFacts(scan.slices, slice -> MeasuredPoints.of(scan.kspace(slice)));
        }
        kspaceFacts = new KspaceFacts(scan);
      }
    } catch (BadInputException e) {
      problem = Text.of(e);
    }
  }

  /** What the array is read as. */
  public Optional<Role> role() {
    return Optional.ofNullable(role);
  }

  /** The array that would be read, with the axes that it would be given. */
  public Optional<Dataset> array() {
    return Optional.ofNullable(array);
  }

  /** For images, the largest magnitude. */
  public Optional<Double> peak() {
    return Optional.ofNullable(peak);
  }

  /** For k-space, the scan that it gives: a Cartesian or a non-Cartesian one. */
  public Optional<Scan> kspace() {
    return Optional.ofNullable(kspace);
  }

  /** For a mask or Cartesian k-space, how it is sampled. */
  public Optional<SamplingFacts> sampling() {
    return Optional.ofNullable(sampling);
  }

  /** For k-space, what it holds besides its images' samples. */
  public Optional<KspaceFacts> kspaceFacts() {
    return Optional.ofNullable(kspaceFacts);
  }

  /** Why the array would be refused. */
  public Optional<Text> problem() {
    return Optional.ofNullable(problem);
  }

  /** The facts about the sampled points of a Cartesian grid. */
  public static final class SamplingFacts {
    /** The sampled fraction of k-space, over all slices. Its inverse is the acceleration. */
    public final double fraction;

    /** The calibration region of the middle slice. */
    public final AcsRegion calibration;

    private SamplingFacts(int slices, IntFunction<Plane> sampled) {
      Plane middle = sampled.apply(slices / 2);
      double count = 0;
      for (int slice = 0; slice < slices; slice++) {
        count += Rows.sum(sampled.apply(slice).toArray());
      }
      fraction = count / slices / middle.width() / middle.height();
      calibration = AcsRegion.of(Collections.singletonList(ComplexPlane.of(middle)));
    }
  }

  /** The facts about k-space that are known only once its samples have been read. */
  public static final class KspaceFacts {
    public final boolean fullySampled;

    /** The calibration region of the middle slice's separate reference scan. It may be empty. */
    public final AcsRegion referenceScan;

    /** The number of samples that each coil has in the file's noise scan. */
    public final int noiseSamples;

    private KspaceFacts(Scan scan) {
      fullySampled = scan.isFullySampled();
      referenceScan = AcsRegion.of(scan.calibration(scan.slices / 2));
      List<ComplexPlane> noise = scan.noise();
      noiseSamples = noise.isEmpty() ? 0 : noise.get(0).width() * noise.get(0).height();
    }
  }
}
