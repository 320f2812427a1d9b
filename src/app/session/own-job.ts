import { scriptScenario } from '../../scenario/file-kind';
import { closeDialog } from './dialogs';
import { openScenario } from './editing';

/** Opens a script as new work, at its end, where its rows and its drops are in the picture. */
export function openOwnJob(text: string, title = 'Pasted job'): void {
  closeDialog();
  // It says that it assumes, so that its scenario file, or a lesson made of it, runs anywhere as it does here.
  openScenario({ ...scriptScenario(text), title, assume: true }, { step: 'end' });
}
