/**
 * Thin SciJava commands: the one place where each option is declared and checked, so that the menu,
 * macros, scripts and the command line behave alike. {@link landmarkminer.commands.MinerCommand}
 * says how to add one.
 */
package landmarkminer.commands;
