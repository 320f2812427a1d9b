import { applyControls } from '../src/controls/controls';
import { runScenario } from '../src/engine/run-scenario';
import { carSort } from '../src/lessons/car-sort';
import type { Scenario } from '../src/scenario/scenario';
import { Dice } from './random/dice';
import type { Recorder } from './recorder-client';
import { Tally } from './tally';

const LAGS = [30_000, 10_000, 5_000, 0];
const RANDOM_DRIVES = 1;

/** Runs the car lesson's process function on our engine, and its Java twin on a MiniCluster. */
export async function checkCarSort(recorder: Recorder): Promise<void> {
  const tally = new Tally();
  const drives = [carSort, ...Array.from({ length: RANDOM_DRIVES }, (_, index) => randomDrive(index))];
  for (const [index, drive] of drives.entries()) {
    for (const lag of LAGS) {
      tally.add(`drive ${index}, lag ${lag} ms`, await compare(drive, lag, recorder));
    }
  }
  tally.close();
}

async function compare(drive: Scenario, lag: number, recorder: Recorder): Promise<string[]> {
  const [job] = (await runScenario(applyControls(drive, { delay: lag }))).jobs;
  const { records } = job.trace;
  const readings = Array.from({ length: records.count }, (_, record) => {
    const [car, id] = job.recordRow(record).map(String);
    return { car, id, time: records.time[record] };
  });
  const answer = await recorder.ask({ mode: 'car-sort', readings, lag });
  const flink = answer.jobs[0].outputs[0].changelog.map(({ cells }) => cells[0]).join(' ');
  const ours = [...job.outputRows[0]].map(([id]) => id).join(' ');
  return flink === ours && flink !== '' ? [] : [`Flink ${flink}`, `ours  ${ours}`];
}

/** Three cars that report at the same moments, each reading up to 40 s behind. */
function randomDrive(index: number): Scenario {
  const dice = new Dice(1, index);
  const rows = Array.from({ length: 90 }, (_, at) => ({ at, due: Math.floor(at / 3) + dice.pick([0, 0, 1, 2, 6, 8]) }))
    .sort((a, b) => a.due - b.due)
    .map(({ at }) => {
      const time = new Date(Date.UTC(2017, 0, 20) + Math.floor(at / 3) * 5000).toISOString().slice(0, 19);
      return `('car-${at % 3}', 'reading-${at}', TIMESTAMP '${time.replace('T', ' ')}')`;
    });
  const tables = carSort.script.slice(0, carSort.script.indexOf('INSERT INTO'));
  return { ...carSort, script: `${tables}INSERT INTO car_events (car_id, event_id, ts) VALUES ${rows.join(', ')};` };
}
