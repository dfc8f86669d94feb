/** Points that are stored inside images. */
package landmarkminer.io.tiff;
