package landmarkminer.image;

import static landmarkminer.image.TestPictures.KINDS;
import static landmarkminer.image.TestPictures.assertRefused;
import static landmarkminer.image.TestPictures.difference;
import static landmarkminer.image.TestPictures.ramp;
import static landmarkminer.image.TestPictures.read;
import static landmarkminer.image.TestPictures.saveTiff;
import static landmarkminer.image.TestPictures.shown;
import static landmarkminer.image.TestPictures.whole;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageFolderTest {
  @TempDir Path folder;

  private void add(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(KINDS.resolve("colour.png"), folder.resolve(name));
    }
  }

  private List<String> names() {
    return ImageFolder.open(folder, 0).names();
  }

  @Test
  void clutterAndSubfoldersAreLeftOut() throws IOException {
    add("a.jpg", "B.PNG", "Thumbs.db", ".DS_Store", "._a.jpg", "notes.txt", "old.tif/c.jpg");
    assertEquals(List.of("a.jpg", "B.PNG"), names());
  }

  @Test
  void ourEarlierOutputIsLeftOut() throws IOException {
    add("a.jpg", "overview.png", "landmarks.csv", "RoiSet.zip", "model.lmm", "masks/a.jpg.png");
    add("aligned.tif", "mean.tif", "aligned.csv", "pck.png", "evaluation.csv");
    assertEquals(List.of("a.jpg"), names());
  }

  @Test
  void aUsersImageUnderOneOfOurNamesIsKept() throws IOException {
    add("mean.tif", "overview.png");
    assertEquals(List.of("mean.tif", "overview.png"), names());
  }

  @Test
  void numbersSortByValue() throws IOException {
    add("img10.png", "IMG2.png", "img1.png", "img02.png", "img99999999999999999999.png");
    assertEquals(
        List.of("img1.png", "IMG2.png", "img02.png", "img10.png", "img99999999999999999999.png"),
        names());
  }

  @Test
  void namesMayHoldSpacesCommasAndAnyLetters() throws IOException {
    add("left wing, 2.png");
    // Through a URI, as a Java under a POSIX locale cannot spell the name.
    Path tiff = Path.of(URI.create(folder.toUri() + "%E7%BF%85-%C3%9F.tif"));
    Files.copy(KINDS.resolve("colour/lzw.tif"), tiff);
    ImageFolder images = ImageFolder.open(folder, 0);
    assertEquals(List.of("left wing, 2.png", "翅-ß.tif"), images.names());
    assertEquals(0, difference(whole(images, 0), whole(images, 1)));
  }

  @Test
  void imagesMayDifferInSizeAndInColour() throws IOException {
    add("a.png");
    saveTiff(new ImagePlus("", ramp()), folder.resolve("b.tif"));
    ImageFolder images = ImageFolder.open(folder, 0);
    assertEquals(0, difference(read(KINDS.resolve("colour.png")), whole(images, 0)));
    assertEquals(0, difference(shown(ramp()), whole(images, 1)));
    assertEquals(24, images.original(0).getBitDepth());
    assertEquals(8, images.original(1).getBitDepth());
  }

  @Test
  void aChannelOfAColourFolderLeavesItsGreyImagesAsTheyAre() throws IOException {
    add("a.png");
    saveTiff(new ImagePlus("", ramp()), folder.resolve("b.tif"));
    ImageFolder green = ImageFolder.open(folder, 2);
    assertArrayEquals(read(KINDS.resolve("colour.png")).channel(1), whole(green, 0).grey());
    assertEquals(0, difference(shown(ramp()), whole(green, 1)));
    assertRefused(() -> whole(ImageFolder.open(folder, 4), 0), "a.png", "no channel 4");
  }

  @Test
  void eachUnreadableFileFailsAloneWithItsCause() throws IOException {
    add("good.png");
    Files.createFile(folder.resolve("empty.jpg"));
    Files.writeString(folder.resolve("phone.HEIC"), "....ftypheic");
    ImageStack two = new ImageStack();
    two.addSlice(ramp());
    two.addSlice(ramp());
    saveTiff(new ImagePlus("", two), folder.resolve("stack.tif"));
    ImageFolder images = ImageFolder.open(folder, 0);

    assertRefused(() -> images.info(0), "empty.jpg", "is empty");
    assertEquals(45, whole(images, 1).width());
    assertRefused(() -> images.info(2), "phone.HEIC", "not a JPEG");
    assertRefused(() -> images.info(3), "stack.tif", "stack of 2 images");
  }

  @Test
  void aFolderWithoutImagesAndAMissingOneNameTheCause() throws IOException {
    add("notes.txt", "below/a.png");
    assertRefused(this::names, folder.toString(), "holds no", "Subfolders");
    assertRefused(() -> ImageFolder.open(folder.resolve("absent"), 0), "absent", "no such file");
  }
}
