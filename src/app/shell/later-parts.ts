/** The parts of the first screen that its picture can do without. They load together, right after its picture. */
export { Targets } from '../features/chart/Targets';
export { Tooltip } from '../features/chart/Tooltip';
export { ControlBar } from '../features/controls/ControlBar';
export { HorizonField } from '../features/controls/HorizonField';
export { Problems } from '../features/editor/Problems';
export { OutputTab } from '../features/results/OutputTab';
export { listenForShortcuts } from './shortcuts';
