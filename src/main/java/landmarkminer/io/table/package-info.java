/** Text files and tables as people and spreadsheets save them, and as we write them. */
package landmarkminer.io.table;
