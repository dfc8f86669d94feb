/** Shapes: their Procrustes superimposition, their measurements, and checks of them. */
package landmarkminer.analysis.shape;
