/** The formats of landmarks, one class for each, found through {@link PointFormats}. */
package landmarkminer.io.points;
