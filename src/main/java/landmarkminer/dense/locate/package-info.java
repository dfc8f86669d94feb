/** Finding the object in an image, whichever way it lies. */
package landmarkminer.dense.locate;
