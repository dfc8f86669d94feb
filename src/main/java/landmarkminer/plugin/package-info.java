/** The bridge from ImageJ's menu and macros to the commands: dialogs, macro options, recording. */
package landmarkminer.plugin;
