/** What all descriptors share: an identity, views of an image, and grids on their patches. */
package landmarkminer.features.grid;
