/** The immutable values that the stages pass on: candidates, matches, landmarks and reports. */
package landmarkminer.landmarks;
