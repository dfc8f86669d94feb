/** Moving landmarks onto the patterns of edges that surround them. */
package landmarkminer.refine.pattern;
