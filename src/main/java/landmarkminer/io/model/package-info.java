/** The format of model.lmm. */
package landmarkminer.io.model;
