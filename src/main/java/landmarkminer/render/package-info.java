/** Overviews and plots, drawn without a display. */
package landmarkminer.render;
