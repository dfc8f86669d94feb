/** The XML and JSON of tools that annotate images and train networks. */
package landmarkminer.io.annotation;
