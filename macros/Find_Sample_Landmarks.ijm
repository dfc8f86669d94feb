// Finds 12 landmarks on the sample wings, with nothing marked, and prints where the first one lies.
// To run it: Plugins > Macros > Run...

run("Open Sample Images");
run("Find Landmarks...", "landmarks=12 quality=fast");

// The overlay now has one multi-point ROI for each slice, with its points in label order.
for (i = 0; i < Overlay.size; i++) {
    Overlay.activateSelection(i);
    Roi.getCoordinates(x, y);
    print(Roi.getName + ": landmark 1 is at " + d2s(x[0], 1) + ", " + d2s(y[0], 1));
}
run("Select None");
