/** Views of an image, and the grids of descriptors on their patches. */
package landmarkminer.features.grid;
