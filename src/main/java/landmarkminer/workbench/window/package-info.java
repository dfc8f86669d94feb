/** The workbench's Swing window, which only shows it and passes on the user's acts. */
package landmarkminer.workbench.window;
