/** A detector for each landmark on the network's patches, trained on the marks. */
package landmarkminer.refine.detector;
