package tidemark.world;

/** The recorder's way to stop Flink in a loop. It is recorded as the job's failure. */
public final class EndlessJob extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public EndlessJob() {
    super("The job fires timers for ever.");
  }
}
