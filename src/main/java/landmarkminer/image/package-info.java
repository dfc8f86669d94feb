/** Lazily read collections of images, and the 8-bit colour pictures that algorithms see of them. */
package landmarkminer.image;
