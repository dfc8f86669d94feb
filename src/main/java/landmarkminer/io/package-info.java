/** The files that programs read and write; the formats themselves are in the subpackages. */
package landmarkminer.io;
