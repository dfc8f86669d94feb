/**
 * The paper's third stage: from noisy pairwise matches to labels that are consistent over all
 * images. Equation numbers refer to Wang, Zhou and Daniilidis, <i>Multi-Image Semantic Matching by
 * Mining Consistent Features</i>, CVPR 2018.
 */
package landmarkminer.solver;
