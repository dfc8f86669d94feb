/** Bringing landmarks, images and regions into a common frame. */
package landmarkminer.analysis.align;
