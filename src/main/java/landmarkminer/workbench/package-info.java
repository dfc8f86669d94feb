/** The workbench's behaviour: edits, undo, learning and saving. It needs no window. */
package landmarkminer.workbench;
