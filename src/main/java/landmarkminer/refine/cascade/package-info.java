/** Regressions from the pixels around a place to the way to a landmark. */
package landmarkminer.refine.cascade;
