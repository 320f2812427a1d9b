import { create } from 'zustand';
import type { SampledTable } from '../../scenario/samples';
import { useApp, type AppState, type View } from './state';

interface ListState {
  /** The scenario that the list was opened for, by its `opened`. Another starts with the list closed. */
  openFor?: number;
  /** The assumption that the list was last asked to go to. */
  pointed?: { id: string };
}

export const useAssumptionList = create<ListState>(() => ({}));

export function useAssumptionsShown(): boolean {
  const openFor = useAssumptionList((state) => state.openFor);
  return useApp(({ opened, run }) => opened === openFor && (run?.assumptions.length ?? 0) > 0);
}

export function showAssumptions(id?: string): void {
  useAssumptionList.setState({ openFor: useApp.getState().opened, pointed: id === undefined ? undefined : { id } });
}

export function hideAssumptions(): void {
  useAssumptionList.setState({ openFor: undefined, pointed: undefined });
}

/** The output's columns that are computed from stand-ins, each with the names of those. */
export function standInColumns({ run, job, output }: View): Map<string, string[]> {
  const columns = new Map<string, string[]>();
  for (const { subject, standIn } of run.assumptions) {
    for (const each of standIn?.columns ?? []) {
      if (each.job === job && each.output === output)
        columns.set(each.column, [...(columns.get(each.column) ?? []), subject]);
    }
  }
  return columns;
}

/** Undefined unless the last run gave sample rows to the table whose feed has that name. */
export function samplesOf({ run }: Pick<AppState, 'run'>, feed: string): SampledTable | undefined {
  return run?.samples.find(({ table, rows }) => table === feed && rows > 0);
}
