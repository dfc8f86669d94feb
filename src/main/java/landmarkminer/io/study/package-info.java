/** A study's own files: its folder of tables, and the archive of them that a stack carries. */
package landmarkminer.io.study;
