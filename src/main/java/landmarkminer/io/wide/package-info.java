/** Tables with a row for each specimen. */
package landmarkminer.io.wide;
