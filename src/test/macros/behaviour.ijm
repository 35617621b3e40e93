// What the commands must do in a real ImageJ. The argument is a scratch folder.
scratch = getArgument();

function check(condition, what) {
  if (!condition) print("FAILED: " + what);
}

function psnr() {
  return getResult("PSNR", nResults - 1);
}

open(scratch + "/colin27.png");
rename("scan [1].tif");
setVoxelSize(0.5, 0.75, 2, "mm");
scan = "image=[scan [1].tif] ";
run("MRI Reconstruct...", scan + "mask=draw-points method=ihtc zero_filled error_map table plot");
check(endsWith(getTitle(), "scan [1] ihtc"), "the reconstruction is the active image");
getPixelSize(unit, width, height);
check((unit == "mm" && width == 0.5 && height == 0.75), "the calibration is kept");
value = getPixel(128, 100);
selectImage("scan [1] ihtc path");
check((getPixel(128, 100) == value), "the path opens at the chosen step");
check(endsWith(getInfo("slice.label"), "PSNR=" + d2s(psnr(), 2)), "the step's label has its PSNR");

run("MRI Reconstruct...", scan + "mask=draw-points method=fast hide_path hide_result");
expected = psnr();
types = newArray("16-bit", "32-bit", "RGB Color");
for (i = 0; i < types.length; i++) {
  selectImage("scan [1].tif");
  run("Duplicate...", "title=copy");
  run(types[i]);
  run("MRI Reconstruct...", "image=copy mask=draw-points method=fast hide_path hide_result");
  check((expected == psnr()), "the result is the same in " + types[i]);
  close("copy");
}

newImage("signed", "16-bit ramp", 32, 32, 6);
run("Stack to Hyperstack...", "channels=2 slices=3 frames=1 display=Grayscale");
run("Calibrate...", "function=[Straight Line] unit=a text1=[0 1] text2=[-100 -98]");
value = getValue(9, 9);
run("MRI Reconstruct...", "image=signed mask=draw-lines acceleration=1 method=fast hide_path");
getDimensions(width, height, channels, slices, frames);
check((channels == 2 && slices == 3), "a hyperstack keeps its shape");
check((abs(getPixel(9, 9) / value - 1) < 1e-4), "calibrated values are used");

selectImage("scan [1].tif");
value = getPixel(100, 90);
run("FFT Options...", "complex do");
run("MRI Reconstruct...", "image=[Complex of scan [1].tif] mask=none method=zero-filled");
check((abs(getPixel(100, 90) - value) < 0.01), "ImageJ's own FFT is inverted");

run("MRI Open Data...", "file=[" + scratch + "/coils.cfl]");
run("MRI Reconstruct...", "image=coils.cfl mask=draw-lines acceleration=2 output=complex");
json = call("homotopymri.plugin.Macros.run", "reconstruct --kspace \"" + scratch + "/coils.cfl\""
  + " --pattern lines --acceleration 2 --json --out \"" + scratch + "/coils.npy\"");
key = "\"psnr_db\": ";
figure = parseFloat(substring(json, indexOf(json, key) + lengthOf(key), indexOf(json, ", \"zero")));
check((abs(figure - psnr()) < 1e-6), "opened k-space gives the command line's figure");

selectImage("scan [1].tif");
run("Scale...", "x=0.25 y=0.25 interpolation=Bilinear average create title=frame");
run("Copy");
newImage("cine", "32-bit grayscale-mode", 64, 64, 1, 2, 6);
for (i = 1; i <= nSlices; i++) {
  setSlice(i);
  run("Paste");
  run("Select None");
  run("Rotate... ", "angle=" + (90 * (i % 2) + 0.3 * i) + " interpolation=Bilinear slice");
}
cine = "image=cine mask=draw-golden off_grid acceleration=6 method=fast hide_path";
run("MRI Reconstruct...", cine + " hide_result");
apart = psnr();
run("MRI Reconstruct...", cine + " stack=series");
getDimensions(width, height, channels, slices, frames);
joint = psnr();
check((slices == 2 && frames == 6 && joint > apart + 1), "each slice of a hyperstack is a series");
check(isOpen("cine fast x-t"), "a series has an x-t profile");
check(isOpen("cine fast PSNR of each frame"), "a series has a plot of each frame's PSNR");

print("Checks finished");
run("MRI Reconstruct...", scan + "mask=signed");
print("FAILED: the macro went on after bad input");
