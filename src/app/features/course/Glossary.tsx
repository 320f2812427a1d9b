import type { ReactElement } from 'react';
import { GLOSSARY } from '../../../lessons/glossary';
import { closeDialog } from '../../session/dialogs';
import { Dialog } from '../../ui/Dialog';
import './gallery.css';

export default function Glossary(): ReactElement {
  return (
    <Dialog title="Glossary" wide onClose={closeDialog}>
      <dl className="glossary" tabIndex={0}>
        {[...GLOSSARY].map(([term, definition]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{definition}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
