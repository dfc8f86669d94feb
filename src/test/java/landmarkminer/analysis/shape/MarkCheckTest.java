package landmarkminer.analysis.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.List;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.io.points.PointFileFixture;
import landmarkminer.study.Study;
import org.junit.jupiter.api.Test;

class MarkCheckTest extends PointFileFixture {
  private static final Affine FLIP = new Affine(1, 0, 0, 0, -1, HEIGHT);

  private final Study study = Specimens.study(4);

  /** Each specimen's outline, filled. */
  private static ImageCollection painted(Study study) {
    ImagePlus stack = stack(study.images().toArray(new String[0]));
    for (int i = 0; i < study.images().size(); i++) {
      java.awt.Polygon outline = new java.awt.Polygon();
      Shape.of(study.specimens().get(i))
          .points()
          .forEach(at -> outline.addPoint((int) at.x, (int) at.y));
      ImageProcessor slice = stack.getStack().getProcessor(i + 1);
      slice.setColor(200);
      slice.fillPolygon(outline);
    }
    return images(stack);
  }

  private void check(Study marks, Study shown) {
    new MarkCheck(marks, painted(shown), listener).run(false, true);
  }

  @Test
  void rightMarksGetNoWarningNorDoesATrueMirrorImage() {
    check(study, study);
    Study mirrored = study.edited("s2", each -> each.mapped(FLIP::apply));
    check(mirrored, mirrored);
    assertEquals(List.of(), warnings);
  }

  @Test
  void swappedLabelsAreNamedAmongThreeOrTwo() {
    check(Specimens.swapped(Specimens.study(3), "s0", "2", "5"), study);
    assertWarned("s0: 2 and 5");
    check(Specimens.swapped(Specimens.study(2), "s0", "1", "2"), study);
    assertWarned("\"1\", \"2\" seem swapped in one of");
  }

  @Test
  void oneImageWithFlippedYIsNamed() {
    check(study.edited("s2", each -> each.mapped(FLIP::apply)), study);
    assertWarned("\"s2\" seem to have y flipped");
  }

  @Test
  void aFileWithFlippedYShowsAgainstTheImages() {
    Study placed =
        study.mapped(
            each ->
                each.mapped(
                    at -> at.plus(new Point(0, 12 * study.images().indexOf(each.image())))));
    check(placed.mapped(each -> each.mapped(FLIP::apply)), placed);
    assertWarned("--y-axis");
  }
}
