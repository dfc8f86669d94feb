// Finds landmarks in each subfolder of a folder, and saves them in that subfolder's "landmarks".
// It skips a subfolder that already has a result, so a stopped job can simply be started again.
// Without a display:
//   fiji --headless -batch Batch_Find_Landmarks.ijm "/data/my collections"

parent = getArgument();
if (parent == "") {
    parent = getDirectory("Choose the folder that holds one subfolder for each collection");
}
if (!File.isDirectory(parent)) {
    exit(parent + " is not a folder.");
}

setBatchMode(true);
names = getFileList(parent);
for (i = 0; i < names.length; i++) {
    images = parent + "/" + names[i];
    out = images + "landmarks";
    // landmarks.csv is written last: if it exists, the result is whole.
    if (File.isDirectory(images) && !File.exists(out + "/landmarks.csv")) {
        run("Find Landmarks...", "images=[" + images + "] landmarks=10 out=[" + out + "]");
        // The command opened the folder as a stack.
        close();
    }
}
