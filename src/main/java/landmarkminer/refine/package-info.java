/** From a rough placement to exact landmarks, and their doubt. */
package landmarkminer.refine;
