/** The own formats of morphometric programs, besides TPS. */
package landmarkminer.io.morpho;
