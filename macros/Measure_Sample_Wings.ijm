// Marks two vein junctions on the first sample wing, transfers them to all the others, and prints
// the distance between them in each wing.
// To run it: Plugins > Macros > Run...

run("Open Sample Images");
makeSelection("point", newArray(207.8, 403.1), newArray(69.9, 305.2));
run("Transfer Landmarks...", "quality=fast");

for (i = 0; i < Overlay.size; i++) {
    Overlay.activateSelection(i);
    Roi.getCoordinates(x, y);
    distance = sqrt(pow(x[1] - x[0], 2) + pow(y[1] - y[0], 2));
    print(Roi.getName + ": " + d2s(distance, 1) + " pixels");
}
run("Select None");
