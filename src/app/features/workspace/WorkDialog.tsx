import { Copy, Download, Pencil, Plus, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { FaultError } from '../../../values/fault';
import { closeDialog } from '../../session/dialogs';
import { useSaving } from '../../session/workspace/autosave';
import { router } from '../../session/workspace/router';
import { storageProblem } from '../../session/workspace/work-store';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import '../../ui/dialogs.css';
import {
  downloadWork,
  duplicateWork,
  removeWork,
  renameWork,
  startNewWork,
  workEntries,
  type WorkEntry,
} from './work-actions';

type Listing = Awaited<ReturnType<typeof workEntries>>;

export default function WorkDialog(): ReactElement {
  const [listing, setListing] = useState<Listing>();
  useEffect(() => void workEntries().then(setListing), []);

  const perform = async (action: Promise<void>): Promise<void> => {
    const error = await action.catch((failure: unknown) => failure);
    setListing({ error, ...(await workEntries()) });
  };
  const begin = (): void => {
    closeDialog();
    startNewWork();
  };
  const error = listing?.error;
  return (
    <Dialog
      title="My work"
      onClose={closeDialog}
      footer={
        <Button icon={Plus} onClick={begin}>
          New scenario
        </Button>
      }
    >
      <div className="stack">
        <p className="muted">
          Whatever you change is saved in this browser as you go. Lessons and links stay as they were.
        </p>
        {error !== undefined && (
          <p className="callout" role="alert">
            {error instanceof FaultError ? error.message : `${storageProblem(error)}.`}
          </p>
        )}
        {listing?.entries.length === 0 && (
          <p className="empty">Nothing yet. Change a lesson, or open data of your own.</p>
        )}
        <ul className="work-list" aria-label="Saved scenarios">
          {listing?.entries.map((entry) => (
            <WorkRow key={entry.id} entry={entry} perform={(action) => void perform(action)} />
          ))}
        </ul>
      </div>
    </Dialog>
  );
}

function WorkRow({ entry, perform }: { entry: WorkEntry; perform: (action: Promise<void>) => void }): ReactElement {
  const { id, title, savedAt, fromLesson } = entry;
  const isOpen = useSaving(({ work }) => work?.id === id);
  const [mode, setMode] = useState<'rename' | 'delete'>();
  const [wasAsked, setWasAsked] = useState(false);
  const leave = (): void => {
    setMode(undefined);
    setWasAsked(true);
  };

  if (mode === 'rename') {
    const rename = (form: FormData): void => {
      perform(renameWork(id, String(form.get('title')).trim() || title));
      leave();
    };
    return (
      <li>
        <form
          className="row"
          onSubmit={(event) => {
            event.preventDefault();
            rename(new FormData(event.currentTarget));
          }}
        >
          <input
            className="input"
            name="title"
            aria-label="Name"
            defaultValue={title}
            maxLength={200}
            autoFocus
            onFocus={(event) => event.target.select()}
          />
          <Button onClick={leave}>Cancel</Button>
          <Button variant="primary" type="submit">
            Save
          </Button>
        </form>
      </li>
    );
  }
  if (mode === 'delete') {
    return (
      <li>
        <div className="row">
          <span>Delete “{title}” for good?</span>
          <Button autoFocus once onClick={leave}>
            Keep
          </Button>
          <Button variant="primary" once onClick={() => perform(removeWork(id))}>
            Delete
          </Button>
        </div>
      </li>
    );
  }
  const when =
    savedAt === undefined
      ? 'Not saved'
      : new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const open = (): void => {
    closeDialog();
    if (!isOpen) router.navigate({ kind: 'work', value: id });
  };
  return (
    <li>
      <button type="button" className="menu-item" aria-current={isOpen} autoFocus={wasAsked} onClick={open}>
        <span className="menu-item-text">
          {title}
          <small>{[when, fromLesson && 'from a lesson', isOpen && 'open now'].filter(Boolean).join(' · ')}</small>
        </span>
      </button>
      {savedAt === undefined && (
        <Button
          variant="quiet"
          icon={Download}
          once
          label={`Download ${title}`}
          onClick={() => perform(downloadWork(id))}
        />
      )}
      <Button variant="quiet" icon={Pencil} label={`Rename ${title}`} onClick={() => setMode('rename')} />
      <Button
        variant="quiet"
        icon={Copy}
        once
        label={`Duplicate ${title}`}
        onClick={() => perform(duplicateWork(entry))}
      />
      <Button variant="quiet" icon={Trash2} label={`Delete ${title}`} onClick={() => setMode('delete')} />
    </li>
  );
}
