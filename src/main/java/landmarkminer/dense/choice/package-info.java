/** Choosing the landmarks where nobody has marked any, and the images that are worth marking. */
package landmarkminer.dense.choice;
