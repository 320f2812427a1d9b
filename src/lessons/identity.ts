/** Tells which lesson a stored one is. Saved work and links carry a lesson's whole text, as it read at the time. */
import type { Lesson } from '../scenario/lesson';
import type { Scenario } from '../scenario/scenario';
import { builtInLesson } from './catalog';
import { canonicalJson } from './rules/setup';

/** The fingerprint of every wording that has been released. None is ever removed. */
const RELEASED = new Set([
  'cb306ceb', // tumble
  'a140e7cb', // event-time
  'b1c1642a', // watermark
  '52bf36c', // behind
  'f9cb61f8', // delay-cost
  '50d203a4', // never-fires
  '10934d45', // sort
  'dd2e9247', // lag
  'b7171270', // top-n
  '40769f72', // idle-partition
  '3678a3ac', // future
  '63647ca2', // hop
  '5fd224b1', // cumulate
  '7f3f4d0d', // session
  'a27b79eb', // time-zones
  'de2ed17e', // panes
  'aba71b7a', // late-data
  'b61cb3e', // dedup
  'fb5c5d6f', // interval-join
  '68746fbe', // temporal-join
  'fcc91650', // car-sort
  '222a532f', // car-exercise
]);

/** FNV-1a. It only has to tell a teacher's rewrite from the original, and `crypto.subtle` needs HTTPS. */
export function fingerprintOf(value: unknown): string {
  const text = canonicalJson(value);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** Today's version of the lesson, if it is one of the course's. A teacher's own may have the same id. */
export function courseLessonOf(lesson: Lesson): Scenario | undefined {
  const ours = builtInLesson(lesson.id);
  const fingerprint = fingerprintOf(lesson);
  return ours && (RELEASED.has(fingerprint) || fingerprint === fingerprintOf(ours.lesson)) ? ours : undefined;
}
