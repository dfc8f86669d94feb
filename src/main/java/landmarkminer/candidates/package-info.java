/** The paper's first stage: points in each image that might become landmarks. */
package landmarkminer.candidates;
