/** The paper's second stage: matches between the candidates of pairs of images. */
package landmarkminer.matching;
