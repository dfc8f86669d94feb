/** What every stage needs: typed failures, progress and cancelling, threads, safe file writes. */
package landmarkminer.support;
