/** The command line, built from the commands' declarations. It needs no ImageJ and no display. */
package landmarkminer.cli;
