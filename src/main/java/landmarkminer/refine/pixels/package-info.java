/** Windows of grey pixels and of their gradients, for the methods that refine. */
package landmarkminer.refine.pixels;
