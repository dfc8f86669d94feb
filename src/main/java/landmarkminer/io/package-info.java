/**
 * Files: one class for each format, the tolerant table reader beneath them, and the output folder
 * that results reach only when they are whole.
 */
package landmarkminer.io;
