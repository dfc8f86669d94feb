/** Dense correspondence from one image to the others. */
package landmarkminer.dense.flow;
