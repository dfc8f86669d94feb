/** ImageJ's stacks, ROIs, tables and status bar, to and from our own values. */
package landmarkminer.imagej;
