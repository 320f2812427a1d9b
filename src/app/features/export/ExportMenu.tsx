import type { ReactElement } from 'react';
import { openDialog } from '../../session/dialogs';
import { isStale, useApp } from '../../session/state';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu';
import { exportFile, type ExportKind } from './export-file';

export function ExportMenu(): ReactElement {
  const disabled = useApp((state) => !state.view || isStale(state));
  const item = (kind: ExportKind, label: string, hint?: string): ReactElement => (
    <MenuItem hint={hint} disabled={disabled && kind !== 'scenario'} onSelect={() => void exportFile(kind)}>
      {label}
    </MenuItem>
  );
  return (
    <Menu label="Export">
      {item('results.csv', 'Results as CSV', 'This output, at the end of the run')}
      {item('results.json', 'Results as JSON', 'With its changelog')}
      {item('dropped.csv', 'Dropped records as CSV')}
      {item('dropped.json', 'Dropped records as JSON')}
      <MenuSeparator />
      {item('chart.svg', 'Chart as SVG')}
      {item('chart.png', 'Chart as PNG')}
      <MenuItem disabled={disabled} onSelect={() => openDialog({ name: 'gif' })}>
        Playback as GIF
      </MenuItem>
      <MenuSeparator />
      {item('scenario', 'Scenario file', 'Script, data and settings, to open here later')}
      {item('test', 'Test', 'The scenario and a snapshot, for tidemark test')}
      <MenuItem
        disabled={disabled}
        hint="A script for Flink's SQL client"
        onSelect={() => openDialog({ name: 'flink' })}
      >
        Take it to Flink…
      </MenuItem>
    </Menu>
  );
}
