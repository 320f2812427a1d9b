/** A MATCH_RECOGNIZE pattern with its conditions and measures. */
export interface MatchSpec {
  within?: number;
}
