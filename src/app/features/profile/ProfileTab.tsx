import { Download } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { NOTHING_TO_PROFILE } from '../../../explain/profile/wording';
import { profileReport } from '../../../export/profile-report';
import type { Profiled } from '../../../worker/profile';
import { inBackground } from '../../session/background';
import { useLongRun } from '../../session/long-runs';
import { useApp } from '../../session/state';
import { useAnalysis, type Analyse } from '../../session/use-analysis';
import { Button } from '../../ui/Button';
import { download, fileStem } from '../../ui/download';
import '../../ui/plain-table.css';
import './profile.css';
import { TableProfileView } from './TableProfileView';

export default function ProfileTab(): ReactElement {
  const [share, setShare] = useState<number>();
  const [stopped, setStopped] = useState<string>();
  const measure = useCallback<Analyse<Profiled>>(async (signal, scenario, output) => {
    const channel = new BroadcastChannel(`tidemark-profile-${Math.random()}`);
    channel.onmessage = ({ data }: MessageEvent<number>) => setShare(data);
    try {
      return await inBackground(signal, 'profile', scenario, output, channel.name);
    } catch (error) {
      if (!signal.aborted) setStopped(`The profile broke off: ${(error as Error).message}`);
      throw error;
    } finally {
      channel.close();
      setShare(undefined);
    }
  }, []);
  const analysis = useAnalysis(stopped ? undefined : measure);
  const profiling = !stopped && (!analysis || analysis.pending);
  useEffect(() => {
    useLongRun.setState({ profiling });
    return () => useLongRun.setState({ profiling: false });
  }, [profiling]);

  if (stopped) {
    return (
      <div className="empty">
        <p>{stopped}</p>
        <Button small onClick={() => setStopped(undefined)}>
          Profile again
        </Button>
      </div>
    );
  }
  return (
    <section className="profile" aria-label="Profile" aria-busy={!analysis?.current}>
      {profiling && (
        <div className="callout row profile-progress" role="status">
          <p>{share ? 'Trying delays' : 'Profiling'}</p>
          <progress aria-label="Profile progress" value={share || undefined} />
          <Button small onClick={() => setStopped('The profile was cancelled.')}>
            Cancel
          </Button>
        </div>
      )}
      {analysis?.result.tables.map((profile) => (
        <TableProfileView key={profile.table} profile={profile} current={analysis.current} />
      ))}
      {analysis?.result.tables.length === 0 && <p className="empty">{NOTHING_TO_PROFILE}</p>}
      {analysis && analysis.result.tables.length > 0 && (
        <Button icon={Download} disabled={!analysis.current} onClick={() => saveReport(analysis.result)}>
          Download report
        </Button>
      )}
    </section>
  );
}

function saveReport({ tables, remarks }: Profiled): void {
  const { scenario } = useApp.getState();
  const html = profileReport(scenario.title ?? tables.map(({ table }) => table).join(', '), tables, remarks);
  download(`${fileStem(scenario)}-profile.html`, new Blob([html], { type: 'text/html' }));
}
