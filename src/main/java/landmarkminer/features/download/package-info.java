/** Fetching a file of known checksum, through a proxy if need be. */
package landmarkminer.features.download;
