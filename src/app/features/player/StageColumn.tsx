import type { ReactElement } from 'react';
import { useApp } from '../../session/state';
import { useLaterParts } from '../../shell/first-picture';
import { Boundary } from '../../ui/Boundary';
import '../controls/controls.css';
import { ChartCard } from './ChartCard';
import { Narration } from './Narration';
import './stage.css';
import { Transport } from './Transport';

export function StageColumn(): ReactElement {
  const presenting = useApp((state) => state.presenting);
  const { ControlBar } = useLaterParts();
  const run = useApp((state) => state.run);
  return (
    <div className="stage">
      {!presenting && (
        <Boundary retryOn={run}>{ControlBar ? <ControlBar /> : <div className="card control-bar" />}</Boundary>
      )}
      <ChartCard />
      <Boundary retryOn={run}>
        <Narration />
      </Boundary>
      <Transport />
    </div>
  );
}
