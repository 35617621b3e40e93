package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.linop.FourierEncoding;
import homotopymri.message.Notes;
import homotopymri.paper.Phantom;
import homotopymri.preprocess.MeasuredData;
import homotopymri.preprocess.PreparedData;
import homotopymri.preprocess.Preprocessing;
import homotopymri.preprocess.Preprocessor;
import homotopymri.prox.wavelet.WaveletThresholding;
import homotopymri.recon.ImageModel;
import homotopymri.recon.Stacking;
import homotopymri.recon.WaveletFamily;
import homotopymri.runtime.Workers;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.solver.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jtransforms.fft.FloatFFT_2D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One iteration of IHTC on the paper's 512² example, beside JTransforms alone on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(3)
public class IterationBenchmark {
  private static final int SIDE = 512;

  /** The state of the continuation loop. */
  @State(Scope.Benchmark)
  public static class Loop {
    @Param({"1", "2"})
    public int threads;

    private Workers workers;
    private PreparedData data;
    private WaveletThresholding prox;
    private Plane[] x;

    @Setup
    public void prepare() {
      workers = new Workers(threads);
      Mask mask = MaskDesign.ofSpokes(Pattern.RADIAL, 70).generate(SIDE, SIDE);
      ComplexPlane kspace = mask.apply(CentredFft.forward(ComplexPlane.of(Phantom.of(SIDE))));
      MeasuredData measured =
          new MeasuredData(List.of(kspace), FourierEncoding.of(mask))
              .withModel(ImageModel.NON_NEGATIVE);
      data =
          new Preprocessor(List.of(measured), Preprocessing.PAPER, 0, Balanced::roughImage, workers)
              .prepare(Stacking.SLICES, Notes.NONE);
      prox =
          new WaveletThresholding(
              data.start,
              1,
              false,
              Threshold.HARD,
              WaveletFamily.HAAR,
              PaperMethod.LEVELS,
              workers);
      x = data.newUnknowns();
    }

    @TearDown
    public void close() {
      workers.close();
    }
  }

  /** The same image, and a plan for its FFT. */
  @State(Scope.Benchmark)
  public static class Bare {
    private final float[] real = Phantom.of(SIDE).toArray();
    private final float[] complex = Arrays.copyOf(real, 2 * real.length);
    private final FloatFFT_2D fft = plan();

    private static FloatFFT_2D plan() {
      pl.edu.icm.jlargearrays.ConcurrencyUtils.setNumberOfThreads(1);
      return new FloatFFT_2D(SIDE, SIDE);
    }
  }

  @Benchmark
  public double iteration(Loop loop) {
    double support = loop.prox.apply(loop.data.start, 1e-6, 0, loop.x);
    return support + loop.data.step(loop.x, loop.data.start);
  }

  @Benchmark
  public float[] realFftPair(Bare bare) {
    bare.fft.realForward(bare.real);
    bare.fft.realInverse(bare.real, true);
    return bare.real;
  }

  @Benchmark
  public float[] complexFftPair(Bare bare) {
    bare.fft.complexForward(bare.complex);
    bare.fft.complexInverse(bare.complex, true);
    return bare.complex;
  }
}
