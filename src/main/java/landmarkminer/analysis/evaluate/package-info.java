/** Measuring a result against true landmarks. */
package landmarkminer.analysis.evaluate;
