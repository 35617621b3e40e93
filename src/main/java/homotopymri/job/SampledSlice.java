package homotopymri.job;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.recon.PathListener;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.sampling.Mask;
import homotopymri.solver.Step;
import homotopymri.text.Journal;
import homotopymri.text.Notes;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One slice, sampled once, for any number of methods to reconstruct. Not thread-safe. */
public final class SampledSlice {
  /** It serves scoring alone: no reconstruction is given it. */
  public final Optional<Reference> reference;

  private final Acquisition acquisition;
  private final Notes notes;
  private final String name;

  /** What is to be said of the coils' aids, once a method uses them. */
  private final Journal aids = new Journal(Notes.NONE);

  private @Nullable Plane zeroFilled;

  public SampledSlice(Sampler sampler, Scoring scoring, int slice, Notes notes) {
    this.notes = notes;
    name = sampler.scan.name;
    acquisition = sampler.acquire(slice, notes, aids);
    reference = scoring.of(slice);
  }

  public Mask mask() {
    return acquisition.mask();
  }

  /** {@code progress} gets the share of this reconstruction that is done, and may stop it. */
  public Attempt reconstruct(Settings settings, PathListener recorder, Progress progress) {
    PathListener listener =
        new PathListener() {
          @Override
          public void preparing() {
            progress.reached(0);
          }

          @Override
          public void reached(Step step, double share, Supplier<ComplexPlane> image) {
            recorder.reached(step, share, image);
            progress.reached(share);
          }
        };
    long start = System.nanoTime();
    Reconstruction result = Reconstructor.reconstruct(acquisition, settings, listener);
    Attempt attempt = new Attempt(result, (System.nanoTime() - start) / 1e9);
    if (settings.method() == Method.ZERO_FILLED) {
      zeroFilled = attempt.image;
    } else {
      aids.repeatTo(notes);
    }
    result.notes().forEach(note -> notes.guess(name + ": " + note));
    result.warnings().forEach(warning -> notes.warn(name + ": " + warning));
    return attempt;
  }

  public Attempt reconstruct(Settings settings, Progress progress) {
    return reconstruct(settings, (step, share, image) -> {}, progress);
  }

  Plane zeroFilled() {
    if (zeroFilled == null) {
      zeroFilled = acquisition.zeroFilled();
    }
    return zeroFilled;
  }
}
