/** All that a user knows about their specimens, as one immutable value. No files, no ImageJ. */
package landmarkminer.study;
