package landmarkminer.image;

import static landmarkminer.image.TestPictures.KINDS;
import static landmarkminer.image.TestPictures.assertRefused;
import static landmarkminer.image.TestPictures.difference;
import static landmarkminer.image.TestPictures.read;
import static landmarkminer.image.TestPictures.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import landmarkminer.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileKindsTest {
  @TempDir Path folder;

  static List<String> kinds() {
    List<String> kinds = new ArrayList<>();
    for (String picture : List.of("colour", "grey", "faded", "bilevel")) {
      ImageFolder.open(KINDS.resolve(picture), 0)
          .names()
          .forEach(name -> kinds.add(picture + "/" + name));
    }
    return kinds;
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void showsTheSameAsThePlainPng(String kind) {
    Picture plain = shown(IJ.openImage(KINDS.resolve(kind).getParent() + ".png").getProcessor());
    boolean isLossy = kind.matches(".*(jpg|jpeg|palette).*");
    assertEquals(0, difference(plain, read(KINDS.resolve(kind))), isLossy ? 3 : 0.6);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aFileCutInHalfIsRefusedByName(String kind) throws IOException {
    byte[] bytes = Files.readAllBytes(KINDS.resolve(kind));
    Path half = folder.resolve("half-" + Path.of(kind).getFileName());
    Files.write(half, Arrays.copyOf(bytes, bytes.length / 2));
    assertRefused(() -> read(half), half.getFileName().toString(), "cannot be read");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void damagedBytesEndInAPictureOrAnInputError(String kind) throws IOException {
    Random random = new Random(kind.hashCode());
    Path file = folder.resolve("damaged.tif");
    for (int round = 0; round < 12; round++) {
      byte[] bytes = Files.readAllBytes(KINDS.resolve(kind));
      for (int i = 0; i < 3; i++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Files.write(file, bytes);
      try {
        ImageFolder images = ImageFolder.open(file, 0);
        assertEquals(images.info(0).width(), TestPictures.whole(images, 0).width());
      } catch (InputException refused) {
        assertTrue(refused.getMessage().contains("damaged.tif"), refused.getMessage());
      }
    }
  }

  @Test
  void floatsThatWouldBeClippedAreRefused() {
    assertRefused(() -> read(KINDS.resolve("refused/64-bit.tif")), "64-bit.tif", "floating-point");
  }

  @Test
  void theContentDecidesTheFormatAndNotTheExtension() throws IOException {
    Path png = KINDS.resolve("colour.png");
    assertEquals(0, difference(read(png), read(Files.copy(png, folder.resolve("a.jpg")))));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 8})
  void anExifRotationIsIgnoredAsImageJIgnoresIt(int orientation) throws IOException {
    Path upright = KINDS.resolve("colour/baseline.jpg");
    byte[] jpeg = Files.readAllBytes(upright);
    String exif =
        "ffe10022457869660000" // The segment's marker, its length and "Exif".
            + "4d4d002a000000080001" // A TIFF directory of one entry.
            + "011200030000000100%02x000000000000".formatted(orientation);
    ByteArrayOutputStream phone = new ByteArrayOutputStream();
    phone.write(jpeg, 0, 2);
    phone.write(java.util.HexFormat.of().parseHex(exif));
    phone.write(jpeg, 2, jpeg.length - 2);
    Path file = Files.write(folder.resolve("phone.jpg"), phone.toByteArray());

    assertEquals(0, difference(read(upright), read(file)));
    assertEquals(
        0, difference(shown(IJ.openImage(file.toString()).getProcessor()), read(file)), 0.5);
  }

  @Test
  void aHeaderPastThePixelLimitIsRefusedBeforeDecoding() throws IOException {
    // 60,000 × 60,000 pixels would not fit into the heap.
    byte[] png = Files.readAllBytes(KINDS.resolve("colour.png"));
    ByteBuffer.wrap(png).putInt(16, 60_000).putInt(20, 60_000);
    Path file = Files.write(folder.resolve("huge.png"), png);
    assertRefused(() -> read(file), "huge.png", "3,600,000,000 pixels", "250,000,000");
  }
}
