/** The 3D shape and the cameras, from landmarks in several views. */
package landmarkminer.analysis.reconstruct;
