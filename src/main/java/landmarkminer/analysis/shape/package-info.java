/** Shapes, and their Procrustes superimposition. */
package landmarkminer.analysis.shape;
