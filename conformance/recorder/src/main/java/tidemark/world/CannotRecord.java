package tidemark.world;

/** A limit of the recorder. It must never pass for something that Flink said. */
public final class CannotRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotRecord(String what) {
    super("The recorder cannot play this: " + what + ".");
  }
}
