// Marks 12 vein junctions on the first sample wing, transfers them to all the others, and prints
// for each wing the distance from the inner cross-vein (landmark 9) to the tip (landmark 4).
// A transfer can miss: for real measurements, use Review Landmarks before you measure.
// To run it: Plugins > Macros > Run...

run("Open Sample Images");
x = newArray(141, 208, 481, 572, 555, 403, 187, 262, 264, 359, 337, 166);
y = newArray(88, 70, 86, 173, 221, 305, 120, 130, 162, 192, 257, 184);
makeSelection("point", x, y);
run("Transfer Landmarks...", "quality=standard");

for (i = 0; i < Overlay.size; i++) {
    Overlay.activateSelection(i);
    Roi.getCoordinates(x, y);
    distance = sqrt(pow(x[3] - x[8], 2) + pow(y[3] - y[8], 2));
    print(Roi.getName + ": " + d2s(distance, 1) + " pixels");
}
run("Select None");
