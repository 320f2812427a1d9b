type ValueOf<T> = T[keyof T];

export const StepKind = { start: 0, record: 1, tick: 2, timer: 3, endOfInput: 4 } as const;
export type StepKind = ValueOf<typeof StepKind>;

export const PaneEvent = { updated: 0, firedEarly: 1, firedOnTime: 2, firedLate: 3 } as const;
export type PaneEvent = ValueOf<typeof PaneEvent>;

/** `heldBack` is watermark alignment at work. */
export const PartitionStatus = { active: 0, idle: 1, heldBack: 2 } as const;
export type PartitionStatus = ValueOf<typeof PartitionStatus>;

/** Which late rule applied. Each says what a drop's `bound` is. */
export const DropReason = {
  /** Its window, ending at `bound`, was already closed. */
  windowClosed: 0,
  /** A sort had already emitted a row at `bound`, and its time is not after that. */
  behindEmitted: 1,
  /** Its time is at or before `bound`, the watermark. */
  atOrBehindWatermark: 2,
  /** Its time is strictly before `bound`, the watermark. */
  behindWatermark: 3,
  /** Its key had already been worked up to `bound`. */
  behindKey: 4,
  /** The join had let go of the other side's rows up to `bound`. */
  partnersExpired: 5,
  nullTime: 6,
  /** A process function neither kept it nor passed it on, and it was at or behind `bound`, the watermark. */
  byFunction: 7,
  /** It was on time, but still in Flink's pre-aggregation buffer when its window, ending at `bound`, closed. */
  unflushed: 8,
} as const;
export type DropReason = ValueOf<typeof DropReason>;

export const DiscardReason = {
  /** A condition was false. */
  filtered: 0,
  /** A condition was unknown, as with a NULL in it. */
  filteredUnknown: 1,
  /** A condition was unknown while it read a CURRENT_WATERMARK that was still NULL. */
  filteredBeforeWatermark: 2,
  outranked: 3,
  duplicate: 4,
  /** No join partner, pattern match or element. */
  unmatched: 5,
  /** It was taken in, and the result stayed the same. */
  unchanged: 6,
  /** A later row replaced or retracted it. */
  superseded: 7,
  /** State TTL ran out. */
  expired: 8,
  /** A process function let it go. */
  unused: 9,
} as const;
export type DiscardReason = ValueOf<typeof DiscardReason>;

export const TieKind = { rank: 0, order: 1 } as const;
export type TieKind = ValueOf<typeof TieKind>;

/** What an operator has to say of a row, in a word or two. */
export const RemarkKind = {
  /** The values by which it is ranked. */
  score: 0,
  /** What its frame came to. */
  result: 1,
  /** The pattern variable that it matched. */
  role: 2,
  /** It came out of an outer join without a partner. */
  alone: 3,
  /** Its key's state had expired, so it was taken as the key's first row. */
  forgotten: 4,
} as const;
export type RemarkKind = ValueOf<typeof RemarkKind>;

/** How a record fared on the way to one output. */
export const Fate = {
  onTime: 0,
  /** At or behind the watermark, and used all the same. */
  behind: 1,
  /** Lost some of its windows or partners. */
  missedSome: 2,
  /** Filtered out, or sent to another table. */
  filtered: 3,
  dropped: 4,
  /** Its table does not feed this output. */
  unrelated: 5,
} as const;
export type Fate = ValueOf<typeof Fate>;
