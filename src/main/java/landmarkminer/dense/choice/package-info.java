/** Choosing landmarks on a template where nobody has marked any. */
package landmarkminer.dense.choice;
