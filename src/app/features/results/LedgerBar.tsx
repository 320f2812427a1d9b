import type { ReactNode } from 'react';
import { ledgerAt, type Standing } from '../../../trace/ledger';
import { counted, grouped } from '../../../values/counts';
import { readingStep } from '../../session/reading-step';
import { useApp } from '../../session/state';

const STANDINGS: [Standing, string][] = [
  ['inResults', 'in results'],
  ['waiting', 'waiting'],
  ['filtered', 'filtered'],
  ['dropped', 'dropped'],
];

export function LedgerBar(): ReactNode {
  const fates = useApp(({ view }) => view?.fates);
  const step = useApp(readingStep);
  if (!fates) return null;
  const ledger = ledgerAt(fates, step);
  const shown = STANDINGS.filter(([standing]) => ledger[standing] > 0);
  const subject = `the ${counted(ledger.read, 'record is', 'records are')}`;
  return (
    <div className="ledger" role="group" aria-label="Ledger">
      <p className="field-label">{ledger.read === 0 ? 'No record read yet' : `Where ${subject}`}</p>
      <div className="ledger-bar">
        {shown.map(([standing]) => (
          <i key={standing} className={standing} style={{ flexGrow: ledger[standing] }} />
        ))}
      </div>
      <ul>
        {shown.map(([standing, words]) => (
          <li key={standing}>
            <i className={standing} />
            {grouped(ledger[standing])} {words}
          </li>
        ))}
      </ul>
    </div>
  );
}
