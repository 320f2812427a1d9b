package tidemark.driver;

/** Reads what Flink's operators keep to themselves. */
final class Reflection {
  private Reflection() {}

  @SuppressWarnings("unchecked")
  static <T> T field(Object owner, String name) {
    try {
      var field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return (T) field.get(owner);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("This version of Flink has no field " + name, missing);
    }
  }
}
