/** Plain files that hold the points of one image, and are named after it. */
package landmarkminer.io.perimage;
