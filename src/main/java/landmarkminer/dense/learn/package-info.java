/** Learning a template from a sample of a collection. */
package landmarkminer.dense.learn;
