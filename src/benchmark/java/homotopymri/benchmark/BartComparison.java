package homotopymri.benchmark;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.io.Stack;
import homotopymri.io.read.Dataset;
import homotopymri.io.read.Role;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.recon.Acquisition;
import homotopymri.recon.ImageModel;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.scan.Inputs;
import homotopymri.scan.Source;
import homotopymri.scan.Wanted;
import homotopymri.text.Notes;
import homotopymri.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Speed and quality beside BART, whole process against whole process. Needs bart and mricron-data.
 */
public final class BartComparison {
  private static final int SIDE = 256;
  private static final int SLICES = 48;
  private static final String PICS = "bart pics -S -c --wavelet haar -R W:3:0:0.001";
  private static final String RECONSTRUCT = "\"$HMRI\" reconstruct --out out.npy";
  private static final List<String> WAVELETS = List.of("--wavelet haar -R W:3:0:", "-R W:3:0:");
  private static final String VARIATION = "-R T:3:0:";

  private final Bench bench;
  private final Plane slice = Bench.slice(85, SIDE, SIDE);
  private final Mask points = MaskDesign.of(Pattern.POINTS, 5).generate(SIDE, SIDE);

  private BartComparison(Bench bench) {
    this.bench = bench;
  }

  /** The argument is a file of multi-coil k-space in NumPy's layout, or "simulated". */
  public static void main(String[] args) throws IOException {
    try (Bench bench = new Bench()) {
      bench.run("\"$HMRI\" --version; bart ones 2 256 256 ones");
      BartComparison comparison = new BartComparison(bench);
      System.out.println(comparison.speed(args[0]).aligned());
      System.out.println(comparison.sizes().aligned());
      System.out.println(comparison.quality().aligned());
    }
  }

  private Table speed(String coilFile) {
    List<ComplexPlane> stack =
        IntStream.range(0, SLICES)
            .mapToObj(i -> ComplexPlane.of(Bench.slice(60 + i, SIDE, SIDE)))
            .toList();
    bench.write("stack.npy", stack, Stack.Values.REAL);
    bench.write("slice.npy", slice);
    bench.write("mask.npy", points.toPlane());
    for (int i = 0; i < SLICES; i++) {
      bench.write(
          "k" + i + ".cfl",
          List.of(points.apply(CentredFft.forward(stack.get(i)))),
          Stack.Values.COMPLEX);
    }
    Table table = new Table("job", "method", "seconds", "bart_seconds", "times_faster");
    String ours = RECONSTRUCT + " --mask mask.npy --image ";
    double[] times =
        bench.race(
            "seq 0 47 | xargs -P2 -I@ " + PICS + " -i100 k@ ones r@",
            ours + "stack.npy --method fast",
            ours + "stack.npy --method balanced");
    table.add("48 slices", "fast", times[1], times[0], times[0] / times[1]);
    table.add("48 slices", "balanced", times[2], times[0], times[0] / times[2]);
    times =
        bench.race(
            PICS + " -i500 k25 ones r",
            ours + "slice.npy --method best",
            ours + "slice.npy --method ihtc",
            ours + "slice.npy --method istc");
    for (int i = 1; i < times.length; i++) {
      table.add(
          "1 slice, BART 500 iterations",
          List.of("best", "ihtc", "istc").get(i - 1),
          times[i],
          times[0],
          times[0] / times[i]);
    }
    writeCoils(coilFile);
    times =
        bench.race(
            "bart ecalib -m1 coils maps; bart pics -S -i100 -R W:3:0:0.001 coils maps r",
            RECONSTRUCT + " --kspace coils.cfl --method fast");
    table.add("coils, BART ecalib and pics", "fast", times[1], times[0], times[0] / times[1]);
    return table;
  }

  private void writeCoils(String file) {
    if (file.equals("simulated")) {
      bench.write("slice.cfl", slice);
      bench.write("mask.cfl", points.toPlane());
      bench.run(
          "bart phantom -S 8 -x 256 s; bart fmac slice s images; bart fft -u 3 images full; bart"
              + " fmac full mask coils");
      return;
    }
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      Dataset data = inputs.open(Source.ofFile(file), Wanted.as(Role.KSPACE));
      bench.write(
          "planes.cfl",
          IntStream.range(0, data.coils()).mapToObj(coil -> data.read(0, coil)).toList(),
          Stack.Values.COMPLEX);
    }
    bench.run("bart transpose 2 3 planes coils");
  }

  /** Warm, in this process and on one thread. */
  private Table sizes() {
    Table table = new Table("method", "181x217_per_pixel", "332x640_per_pixel");
    for (Method method : List.of(Method.FAST, Method.BALANCED, Method.BEST, Method.IHTC)) {
      double[] least = {1, 1, 1};
      int[][] sizes = {{SIDE, SIDE}, {181, 217}, {332, 640}};
      for (int run = 0; run < (method == Method.BEST ? 2 : 4) * sizes.length; run++) {
        int[] size = sizes[run % sizes.length];
        Acquisition acquisition =
            Acquisition.simulate(
                Bench.slice(85, size[0], size[1]),
                MaskDesign.of(Pattern.POINTS, 5).generate(size[0], size[1]));
        long start = System.nanoTime();
        int steps =
            Reconstructor.reconstruct(acquisition, Settings.of(method).withThreads(1))
                .path()
                .steps()
                .size();
        least[run % sizes.length] =
            Math.min(
                least[run % sizes.length],
                (System.nanoTime() - start) / 1e9 / size[0] / size[1] / steps);
      }
      table.add(method, least[1] / least[0], least[2] / least[0]);
    }
    return table;
  }

  private Table quality() {
    Table table =
        new Table(
            "mask",
            "noise",
            "zero-filled",
            "ihtc",
            "istc",
            "fast",
            "balanced",
            "best",
            "bart_wavelet",
            "bart_tv");
    score(table, "points, R = 5", points, 0);
    score(
        table,
        "variable-lines, R = 3",
        MaskDesign.of(Pattern.VARIABLE_LINES, 3).generate(SIDE, SIDE),
        0);
    score(table, "radial, R = 10", MaskDesign.of(Pattern.RADIAL, 10).generate(SIDE, SIDE), 0);
    for (double noise : new double[] {0.005, 0.01, 0.02, 0.05}) {
      score(table, "points, R = 5", points, noise);
    }
    return table;
  }

  private void score(Table table, String name, Mask mask, double share) {
    double noise = share * Planes.peak(slice);
    ComplexPlane kspace = CentredFft.forward(ComplexPlane.of(slice));
    Random random = new Random(1);
    for (int i = 0; i < 2 * SIDE * SIDE; i++) {
      Planes.parts(kspace)[i % 2].row(i / 2 / SIDE)[i / 2 % SIDE] +=
          (float) (noise * random.nextGaussian());
    }
    bench.write("k.cfl", List.of(mask.apply(kspace)), Stack.Values.COMPLEX);
    Acquisition acquisition =
        Acquisition.measured(List.of(kspace), mask)
            .withNoiseLevel(noise)
            .withModel(ImageModel.NON_NEGATIVE);
    List<Object> cells = new ArrayList<>(List.of(name, share));
    for (String method : table.columns.subList(2, 8)) {
      cells.add(
          Quality.of(
                  Reconstructor.reconstruct(acquisition, Settings.of(Method.of(method))).image(),
                  slice)
              .psnr());
    }
    cells.add(tunedBart(WAVELETS));
    cells.add(tunedBart(List.of(VARIATION)));
    table.add(cells.toArray());
  }

  /** BART's highest PSNR at 100 iterations over priors and λ, picked against the reference. */
  private double tunedBart(List<String> priors) {
    double highest = 0;
    for (String prior : priors) {
      for (double lambda : new double[] {0.0001, 0.0003, 0.001, 0.003, 0.01, 0.02, 0.04, 0.08}) {
        bench.run("bart pics -S -c -i100 " + prior + lambda + " k ones r");
        highest = Math.max(highest, Quality.of(bench.magnitude("r.cfl"), slice).psnr());
      }
    }
    return highest;
  }
}
