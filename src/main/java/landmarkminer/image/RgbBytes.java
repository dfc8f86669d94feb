package landmarkminer.image;

import ij.ImageStack;

/** Red, green and blue bytes in turn, as JPEG and PNG decoders write them fastest. */
final class RgbBytes extends Pixels {
  private final byte[] samples;

  RgbBytes(int width, int height, byte[] samples) {
    super(width, height);
    this.samples = samples;
  }

  @Override
  long bytes() {
    return samples.length;
  }

  @Override
  int channels() {
    return 3;
  }

  @Override
  Colours colours(int channel) {
    return component(this::pack, channel);
  }

  private void pack(int from, int count, int[] to, int offset) {
    byte[] bytes = samples;
    for (int i = offset, at = 3 * from; i < offset + count; i++, at += 3) {
      to[i] = (bytes[at] & 255) << 16 | (bytes[at + 1] & 255) << 8 | (bytes[at + 2] & 255);
    }
  }

  @Override
  ImageStack toStack() {
    int[] rgb = new int[width * height];
    pack(0, rgb.length, rgb, 0);
    ImageStack stack = new ImageStack(width, height);
    stack.addSlice(null, rgb);
    return stack;
  }
}
