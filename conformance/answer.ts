/** What an engine made of a scenario. The recorder's JSON has this shape, and so does our engine's run, converted. */
export interface Answer {
  /** The version of Flink that answered. */
  flink?: string;
  /** The script was refused, with this message. */
  refused?: string;
  /** Ours alone: valid in Flink, and refused by name. */
  unsupported?: string;
  /** An `INSERT … VALUES` failed. */
  failed?: string;
  jobs: JobAnswer[];
}

export interface JobAnswer {
  outputs: OutputAnswer[];
  /** Flink's: the sum of its late-record counters. Ours: every drop in the trace. */
  late: number;
  failure?: string;
  plan?: string;
}

export interface OutputAnswer {
  name: string;
  columns: { name: string; type: string }[];
  changelog: Change[];
}

export interface Change {
  /** The virtual clock when the row came out. */
  clock: number;
  /** Equal for rows that one record, tick, timer or end of input brought out. */
  burst: number;
  op: string;
  cells: (string | null)[];
}
