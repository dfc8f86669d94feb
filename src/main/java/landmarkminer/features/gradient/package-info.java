/** SIFT and HOG, which need no download. */
package landmarkminer.features.gradient;
