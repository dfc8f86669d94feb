/** The formats of landmarks, one class for each, and what their readers share. */
package landmarkminer.io.points;
