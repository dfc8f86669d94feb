/** The parts of a dense match: similarity maps, RANSAC and the smooth warp. */
package landmarkminer.dense.warp;
