package landmarkminer.workbench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import landmarkminer.image.OriginalImages;
import landmarkminer.image.PixelSize;
import landmarkminer.io.points.KnownImages;
import landmarkminer.study.Details;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import org.jspecify.annotations.Nullable;

/** The images of a study, and any other view of it that should follow the workbench. */
public final class Source {
  /** Another place that shows the study and can change it, such as an ImageJ stack. */
  public interface View {
    /** Called off the session's thread. */
    void show(Study study);

    /** The specimens that the user has changed there since it last showed the study. */
    List<Specimen> changes();
  }

  /** Shared by all that read the images. */
  public final RightOfWay rightOfWay = new RightOfWay();

  private final String title;
  private final OriginalImages images;
  private final KnownImages known;
  private final @Nullable Path path;
  private final @Nullable View view;

  /** {@code path} is the images' folder or file, if they have one. */
  public Source(String title, OriginalImages images, @Nullable Path path, @Nullable View view) {
    this.title = title;
    this.images = images;
    this.path = path;
    this.view = view;
    known = new KnownImages(images);
  }

  public String title() {
    return title;
  }

  public OriginalImages images() {
    return images;
  }

  /** A specimen's own scale, or else its image's. */
  public @Nullable PixelSize scaleOf(Specimen specimen) {
    return Details.fromImage(specimen, known.info(specimen.image())).scale();
  }

  /** With the images' sizes and calibrations, and in their order. This reads their headers. */
  public Study completed(Study study) {
    return study
        .mapped(each -> Details.fromImage(each, known.info(each.image())))
        .orderedLike(known.names());
  }

  @Nullable Path path() {
    return path;
  }

  void show(Study study) {
    if (view != null) {
      view.show(study);
    }
  }

  List<Specimen> changes() {
    return view == null ? Collections.emptyList() : view.changes();
  }
}
