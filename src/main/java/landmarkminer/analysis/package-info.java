/** What landmarks are used for: alignment, dense flow, 3D reconstruction and evaluation. */
package landmarkminer.analysis;
