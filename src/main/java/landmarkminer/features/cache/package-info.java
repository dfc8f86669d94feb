/** Features that are kept between runs, in memory or in checked files. */
package landmarkminer.features.cache;
