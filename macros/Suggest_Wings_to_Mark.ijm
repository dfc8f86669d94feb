// Marks the first sample wing, asks which wings would teach most, and prints them with the reason.
// To run it: Plugins > Macros > Run...

run("Open Sample Images");
x = newArray(141, 208, 481, 572, 555, 403, 187, 262, 264, 359, 337, 166);
y = newArray(88, 70, 86, 173, 221, 305, 120, 130, 162, 192, 257, 184);
makeSelection("point", x, y);
run("Suggest Images to Mark...", "count=2 quality=fast");

// Without a display, the table is the one named Results.
table = "Results";
if (isOpen("Suggested Images")) table = "Suggested Images";
for (row = 0; row < Table.size(table); row++) {
    print("Mark next: " + Table.getString("image", row, table) + ". " + Table.getString("reason", row, table));
}
