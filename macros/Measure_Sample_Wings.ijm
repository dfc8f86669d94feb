// Marks 12 vein junctions on the first sample wing, transfers them to all the others, and prints
// each wing's length: the distance from landmark 1 to landmark 4.
// To run it: Plugins > Macros > Run...

run("Open Sample Images");
x = newArray(141, 208, 481, 572, 555, 403, 187, 262, 264, 359, 337, 166);
y = newArray(88, 70, 86, 173, 221, 305, 120, 130, 162, 192, 257, 184);
makeSelection("point", x, y);
run("Transfer Landmarks...", "quality=fast");

for (i = 0; i < Overlay.size; i++) {
    Overlay.activateSelection(i);
    Roi.getCoordinates(x, y);
    distance = sqrt(pow(x[3] - x[0], 2) + pow(y[3] - y[0], 2));
    print(Roi.getName + ": " + d2s(distance, 1) + " pixels");
}
run("Select None");
