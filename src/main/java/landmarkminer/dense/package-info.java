/** Dense matching of a template to images: smooth warps, orientation, placement and confidence. */
package landmarkminer.dense;
