/** Generated insect wings with known landmarks, for a first try and for tests. */
package landmarkminer.samples;
