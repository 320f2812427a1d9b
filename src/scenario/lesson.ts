/** The teaching that goes with a scenario. */
export interface Lesson {
  id: string;
  summary: string;
  /** Where the rows come from, when they are not ours. */
  credit?: string;
  /** The output to show first, where the script has several. */
  opensOn?: string;
  steps: LessonStep[];
}

export interface LessonStep {
  title: string;
  text: string;
}
