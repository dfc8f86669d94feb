/** The files that the paper's stages hand each other: candidates and matches. */
package landmarkminer.io.stages;
