import * as v from 'valibot';
import type { Lesson } from './lesson';

export const lessonSchema: v.GenericSchema<Lesson> = v.strictObject({
  id: v.string(),
  summary: v.string(),
  credit: v.optional(v.string()),
  opensOn: v.optional(v.string()),
  steps: v.array(v.strictObject({ title: v.string(), text: v.string() })),
});
