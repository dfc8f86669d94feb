/** Points, boxes, transforms and warps in the plane. The top-left pixel's centre is 0,0. */
package landmarkminer.geometry;
