/** Reads and writes studies in any format. The formats themselves are in the subpackages. */
package landmarkminer.io;
