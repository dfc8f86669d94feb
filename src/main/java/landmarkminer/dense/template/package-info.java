/** What an object looks like, and its registration to one view of an image. */
package landmarkminer.dense.template;
