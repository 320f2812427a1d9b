import { sendEvent } from '../features/events/event-edits';
import { seekMark } from '../features/player/marks';
import { openDialog } from '../session/dialogs';
import { redo, undo } from '../session/editing';
import { seek, SPEEDS, stepBy, togglePlay } from '../session/playback';
import { select } from '../session/selection';
import { useApp } from '../session/state';

interface Shortcut {
  /** Values of `KeyboardEvent.key`. */
  keys: string[];
  shown: string[];
  does: string;
  run: () => void;
}

function changeSpeed(by: number): void {
  useApp.setState(({ speed }) => ({ speed: SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed }));
}

function backOut(): void {
  if (useApp.getState().selection) select(null);
  else useApp.setState({ presenting: false });
}

export const SHORTCUTS: Shortcut[] = [
  { keys: [' ', 'k'], shown: ['Space', 'K'], does: 'Play or pause', run: togglePlay },
  { keys: ['ArrowRight', 'PageDown'], shown: ['→', 'Page Down'], does: 'Step forward', run: () => stepBy(1) },
  { keys: ['ArrowLeft', 'PageUp'], shown: ['←', 'Page Up'], does: 'Step back', run: () => stepBy(-1) },
  { keys: ['l'], shown: ['L'], does: 'Next drop or firing', run: () => seekMark(1) },
  { keys: ['j'], shown: ['J'], does: 'Previous drop or firing', run: () => seekMark(-1) },
  { keys: ['Home'], shown: ['Home'], does: 'Go to the start', run: () => seek(0) },
  { keys: ['End'], shown: ['End'], does: 'Go to the end', run: () => seek('end') },
  { keys: ['>'], shown: ['>'], does: 'Play faster', run: () => changeSpeed(1) },
  { keys: ['<'], shown: ['<'], does: 'Play slower', run: () => changeSpeed(-1) },
  { keys: ['n'], shown: ['N'], does: 'Send one more event at the playhead', run: () => void sendEvent() },
  {
    keys: ['p'],
    shown: ['P'],
    does: 'Start or stop presenting',
    run: () => useApp.setState(({ presenting }) => ({ presenting: !presenting })),
  },
  { keys: ['Escape'], shown: ['Esc'], does: 'Clear the selection, then stop presenting', run: backOut },
  { keys: ['?'], shown: ['?'], does: 'Show these shortcuts', run: () => openDialog({ name: 'shortcuts' }) },
];

const TAKES_TEXT = 'textarea, .monaco-editor, input:not([type=range], [type=radio], [type=checkbox])';
const COVERS_THE_PAGE = 'dialog[open], :popover-open, [role=menu]';

/** A focused control keeps the keys that work it. */
function belongsTo(target: Element, key: string): boolean {
  if (target.closest(TAKES_TEXT)) return true;
  if (key === ' ') return target.matches('button, summary, select, [type=radio], [type=checkbox]');
  if (/^(Arrow|Home|End)/.test(key)) return target.matches('input, select');
  return key.length === 1 && target.matches('select');
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || event.altKey || !(target instanceof Element) || target.closest('dialog')) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  let run: (() => void) | undefined;
  if (event.ctrlKey || event.metaKey) {
    // A field with no typing of its own to undo leaves the keys to the scenario.
    if (target.closest(TAKES_TEXT) && !target.matches('[data-untouched]')) return;
    if (key === 'z' || key === 'y') run = key === 'y' || event.shiftKey ? redo : undo;
  } else if (!belongsTo(target, key) && !document.querySelector(COVERS_THE_PAGE)) {
    run = SHORTCUTS.find(({ keys }) => keys.includes(key))?.run;
  }
  if (!run) return;
  event.preventDefault();
  run();
}

/** A presenter's clicker sends Page Up and Page Down, which a focused tab would take to switch tabs. */
function beforeTabs(event: KeyboardEvent): void {
  const onTab = event.target instanceof Element && event.target.matches('[role=tab]');
  if (onTab && event.key.startsWith('Page')) onKeyDown(event);
}

export function listenForShortcuts(): void {
  addEventListener('keydown', onKeyDown);
  document.addEventListener('keydown', beforeTabs, true);
}
