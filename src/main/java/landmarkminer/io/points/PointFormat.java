package landmarkminer.io.points;

/** A format in which landmarks are read. */
public interface PointFormat {
  /** Adds a file's content to {@code points}; false, with nothing added, for another format. */
  boolean read(PointFile file, PointSet points);
}
