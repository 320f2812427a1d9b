import { FileText, Settings2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { detachData } from '../../../scenario/attach';
import { openDialog } from '../../session/dialogs';
import { edit } from '../../session/editing';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import './attached-files.css';

/** The script does not show that a file fills its table, so this does. */
export function AttachedFiles(): ReactNode {
  const data = useApp(({ scenario }) => scenario.data);
  const files = Object.entries(data ?? {});
  if (files.length === 0) return null;
  return (
    <ul className="attached-files" aria-label="Attached data">
      {files.map(([table, { name = 'Attached data', text }]) => (
        <li key={table}>
          <FileText size="1.1em" aria-hidden />
          <span>
            <strong>{name}</strong> fills <code>{table}</code>
          </span>
          <Button
            small
            variant="quiet"
            icon={Settings2}
            label={`Change how ${name} is read`}
            onClick={() => openDialog({ name: 'import', file: new File([text], name), from: table })}
          />
          <Button
            small
            variant="quiet"
            icon={X}
            once
            label={`Remove ${name}`}
            onClick={() => edit(detachData(useApp.getState().scenario, table))}
          />
        </li>
      ))}
    </ul>
  );
}
