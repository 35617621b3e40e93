package homotopymri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code info} and {@code convert}. */
class FileCommandsTest {
  @TempDir Path folder;

  private Scans scans() {
    return new Scans(folder)
        .write(
            """
            k = np.array([coils(image[:, 8:56], 3) for image in (brain, brain.T)]).astype('c8')
            k[..., 1:16:2] = 0
            np.savez('all', kspace=k, one=k[:, :1], image=brain, mask=brain > 0.5)
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"npy", "mat", "cfl", "nii.gz", "h5", "tif"})
  void coilsAndSlicesSurviveEachFormat(String extension) throws Exception {
    Scans scans = scans();
    for (String name : List.of("kspace", "one", "image")) {
      scans
          .run(
              "convert all.npz:"
                  + name
                  + " "
                  + name
                  + "."
                  + extension
                  + (name.equals("one") ? " --as kspace" : ""))
          .succeeded();
      scans.run("convert " + name + "." + extension + " " + name + "-back.npy").succeeded();
    }
    Tools.python(
        folder,
        "h5py, nibabel, scipy.io, os",
        """
        a = np.load('all.npz')
        for name in 'kspace', 'one', 'image':
            assert np.array_equal(np.load(name + '-back.npy'), a[name]), name
        for name, read in ('kspace.h5', lambda f: h5py.File(f)['kspace'][()]), ('kspace.nii.gz', lambda f: np.asarray(nibabel.load(f).dataobj).T), \\
                          ('kspace.mat', lambda f: scipy.io.loadmat(f)['kspace'].transpose(3, 2, 0, 1)):
            assert not os.path.exists(name) or np.array_equal(read(name), a['kspace'])
        """);
  }

  @Test
  void whatAFormatCannotHoldIsRefusedWithTheRemedy() {
    Scans scans = scans().write("np.save('z', 1j * brain)");
    scans.run("convert z.npy z.csv").refused("complex", "--output magnitude");
    scans.run("convert z.npy z.npy").refused("also an input");
    scans.run("convert z.npy z.csv --output magnitude").succeeded();
    Fixtures.assertClose(scans.images("z.csv").get(0), scans.images("z.npy").get(0), 1e-6);
  }

  @Test
  void infoSaysHowAFileWouldBeRead() {
    Scans scans = scans();
    Run run = scans.run("info --json all.npz");
    assertThat(run.output)
        .contains(
            "\"variable\": \"kspace\"",
            "\"axes\": \"scyx\"",
            "\"calibration\": \"32x32\"",
            "\"name\": \"mask\", \"shape\": [64, 64]",
            "with 3 coils");
    assertThat(Stream.of("width", "height", "coils", "slices", "acceleration").map(run::figure))
        .containsExactly(48.0, 64.0, 3.0, 2.0, 1.2);
    assertThat(scans.run("info all.npz:nothing").succeeded().output)
        .contains("problem", "no numeric array 'nothing'", "image, shape 64 x 64");
    scans.run("info absent.npy").refused("no such file");
  }
}
