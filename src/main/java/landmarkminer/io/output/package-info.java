/** The folder of results, and the formats of those results that are not landmarks. */
package landmarkminer.io.output;
