package landmarkminer.study;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A landmark or a curve as the scheme has it, for all specimens. */
public final class Part {
  private final String name;
  private final int colour;

  /** {@code colour} is 0xRRGGBB. */
  public Part(String name, int colour) {
    this.name = name;
    this.colour = colour & 0xffffff;
  }

  public String name() {
    return name;
  }

  /** 0xRRGGBB. */
  public int colour() {
    return colour;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Part)) {
      return false;
    }
    Part that = (Part) other;
    return name.equals(that.name) && colour == that.colour;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, colour);
  }

  @Override
  public String toString() {
    return String.format("%s #%06x", name, colour);
  }
}
