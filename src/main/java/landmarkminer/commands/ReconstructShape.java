package landmarkminer.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import landmarkminer.analysis.reconstruct.Reconstruction;
import landmarkminer.io.output.CamerasCsv;
import landmarkminer.io.output.PlyFile;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.render.ShapePicture;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** A 3D shape and each image's camera, from landmarks seen from several directions. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "reconstruct",
    menu = "Reconstruct 3D Shape...",
    summary = "Computes a 3D shape and each image's camera from landmarks in several views.",
    example = "--points results/landmarks.csv --images cars --out shape",
    takes = {OptionGroup.STUDY, OptionGroup.HEIGHT},
    upFront = {"points", "out"})
public final class ReconstructShape extends WritingCommand {

  @Override
  List<String> outputs() {
    return Arrays.asList(CamerasCsv.NAME, PlyFile.NAME, ShapePicture.NAME);
  }

  @Override
  void execute(Results results) {
    LandmarkTable landmarks = studyInput.landmarks(studyInput.read(height));
    Reconstruction reconstruction = Reconstruction.of(landmarks, imageInput.workers());
    ShapePicture views = new ShapePicture(reconstruction, landmarks.labels());
    results.file(
        PlyFile.NAME,
        out -> PlyFile.write(reconstruction, landmarks, studyInput.imagesIfAny(), out));
    results.file(ShapePicture.NAME, views::write);
    results.table(CamerasCsv.NAME, "Cameras", out -> CamerasCsv.write(reconstruction, out));
    results.image(() -> views.image("3D Shape"));
    results.summary(
        String.format(
            Locale.ROOT,
            "A shape of %s from %s, with a median error of %.2f pixels.",
            counted(reconstruction.shape().size(), "landmark"),
            counted(reconstruction.cameras().size(), "image"),
            reconstruction.error()));
  }
}
