package landmarkminer.landmarks;

import landmarkminer.geometry.Point;

/** A landmark as five numbers. */
enum LandmarkPacking implements PackedMap.Packing<Landmark> {
  INSTANCE;

  @Override
  public int width() {
    return 5;
  }

  @Override
  public void pack(Landmark landmark, double[] numbers, int at) {
    numbers[at] = landmark.position().x;
    numbers[at + 1] = landmark.position().y;
    numbers[at + 2] = landmark.confidence();
    numbers[at + 3] = landmark.radius();
    numbers[at + 4] = landmark.isMarked() ? 1 : 0;
  }

  @Override
  public Landmark unpack(double[] numbers, int at) {
    return new Landmark(
            new Point(numbers[at], numbers[at + 1]), numbers[at + 2], numbers[at + 4] != 0)
        .withRadius(numbers[at + 3]);
  }
}
