import type { ReactElement } from 'react';
import { closeDialog } from '../session/dialogs';
import { Dialog } from '../ui/Dialog';
import { SHORTCUTS } from './shortcuts';

const COMMAND = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const GROUPS: Record<string, { shown: string[]; does: string }[]> = {
  Playback: SHORTCUTS,
  Editing: [
    { shown: [`${COMMAND} Z`], does: 'Undo, whatever made the change' },
    { shown: [`${COMMAND} Shift Z`], does: 'Redo' },
    { shown: ['Ctrl Space'], does: 'Complete a table or column' },
    { shown: [`${COMMAND} .`], does: 'Take the suggested name' },
    { shown: ['Esc, Tab'], does: 'Leave the editor' },
    { shown: ['Alt ↑ ↓'], does: 'Move a row of the Events grid' },
  ],
  'In the chart': [
    { shown: ['↑', '↓'], does: 'Go from record to record' },
    { shown: ['Enter'], does: 'Select the record' },
    { shown: ['Shift ← →'], does: 'Move the event in time' },
    { shown: ['Shift ↑ ↓'], does: 'Move it in arrival order' },
    { shown: ['Insert', 'Delete'], does: 'Add or delete an event' },
    { shown: ['+', '−', '0'], does: 'Zoom in, out, to fit' },
  ],
};

export default function ShortcutsDialog(): ReactElement {
  return (
    <Dialog wide title="Keyboard shortcuts" onClose={closeDialog}>
      <div className="shortcuts">
        {Object.entries(GROUPS).map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(({ shown, does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {shown.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
