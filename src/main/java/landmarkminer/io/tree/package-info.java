/** XML and JSON documents, read within limits and without following any reference. */
package landmarkminer.io.tree;
