/** Descriptors of image patches: DINOv2, SIFT and HOG, the network's weights, and their stores. */
package landmarkminer.features;
