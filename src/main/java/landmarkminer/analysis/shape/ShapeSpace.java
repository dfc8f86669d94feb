package landmarkminer.analysis.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Point;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Whole shapes at centroid size 1, turned onto their mean, and the principal components of their
 * coordinates in the plane that touches shape space there (Dryden and Mardia, 1998).
 */
public final class ShapeSpace {
  /** A singular value below this is rounding. */
  private static final double NOTHING = 1e-9;

  private final Shape mean;
  private final List<Shape> aligned = new ArrayList<>();
  private final List<double[]> axes = new ArrayList<>();
  private final List<double[]> scores = new ArrayList<>();

  /** Of at least two shapes with an extent, and with the same labels in the same order. */
  public ShapeSpace(List<Shape> shapes) {
    mean = atUnitSize(Procrustes.mean(shapes));
    double[] pole = coordinates(mean);
    DMatrixRMaj tangent = new DMatrixRMaj(shapes.size(), pole.length);
    for (Shape shape : shapes) {
      Shape laid = atUnitSize(shape.moved(shape.similarityOnto(mean)));
      double[] row = coordinates(laid);
      double along = IntStream.range(0, row.length).mapToDouble(i -> row[i] * pole[i]).sum();
      for (int i = 0; i < row.length; i++) {
        tangent.set(aligned.size(), i, row[i] - along * pole[i]);
      }
      aligned.add(laid);
    }
    DMatrixRMaj sums = CommonOps_DDRM.sumCols(tangent, null);
    for (int i = 0; i < tangent.data.length; i++) {
      tangent.data[i] -= sums.data[i % pole.length] / shapes.size();
    }
    decompose(tangent);
  }

  private void decompose(DMatrixRMaj centred) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(centred.numRows, centred.numCols, false, true, true);
    if (!svd.decompose(centred.copy())) {
      throw new IllegalStateException("The principal components did not converge.");
    }
    DMatrixRMaj values = svd.getW(null);
    DMatrixRMaj directions = svd.getV(null, true);
    SingularOps_DDRM.descendingOrder(null, false, values, directions, true);
    for (int k = 0; k < values.numRows && values.get(k, k) > NOTHING; k++) {
      DMatrixRMaj axis = CommonOps_DDRM.extractRow(directions, k, null);
      // A component's sign is arbitrary; its largest loading is made positive.
      if (CommonOps_DDRM.elementMax(axis) < -CommonOps_DDRM.elementMin(axis)) {
        CommonOps_DDRM.changeSign(axis);
      }
      axes.add(axis.data);
      scores.add(CommonOps_DDRM.multTransB(centred, axis, null).data);
    }
  }

  private static Shape atUnitSize(Shape shape) {
    return shape.moved(
        Affine.translation(Point.centroid(shape.points()).times(-1))
            .then(Affine.scaling(1 / shape.centroidSize())));
  }

  private static double[] coordinates(Shape shape) {
    return shape.points().stream().flatMapToDouble(at -> DoubleStream.of(at.x, at.y)).toArray();
  }

  public Shape mean() {
    return mean;
  }

  /** The Procrustes coordinates of a shape, by its index. */
  public Shape aligned(int shape) {
    return aligned.get(shape);
  }

  /** From the mean. */
  public double distance(int shape) {
    return Math.sqrt(aligned.get(shape).squaredDistance(mean));
  }

  /** How many have any variance. They are counted from 0, the largest first. */
  public int components() {
    return axes.size();
  }

  /** 0 on a component that there is not. */
  public double score(int shape, int component) {
    return component < components() ? scores.get(component)[shape] : 0;
  }

  public double variance(int component) {
    return component < components()
        ? Arrays.stream(scores.get(component)).map(score -> score * score).sum()
            / (aligned.size() - 1)
        : 0;
  }

  /** Of the whole variance, from 0 to 1. */
  public double share(int component) {
    return component < components()
        ? variance(component) / IntStream.range(0, components()).mapToDouble(this::variance).sum()
        : 0;
  }

  /** The mean, moved to a score on one component. */
  public Shape along(int component, double score) {
    double[] axis = axes.get(component);
    Map<String, Point> moved = new LinkedHashMap<>();
    mean.byLabel()
        .forEach(
            (label, at) ->
                moved.put(
                    label,
                    at.plus(
                        new Point(axis[2 * moved.size()], axis[2 * moved.size() + 1])
                            .times(score))));
    return new Shape(moved);
  }
}
