/** Stacks of warped images and of flows, which are virtual if they are too large. */
package landmarkminer.imagej.warped;
