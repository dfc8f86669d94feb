/** The estimators together, what they get wrong on held-out marks, and their doubt. */
package landmarkminer.refine.fusion;
