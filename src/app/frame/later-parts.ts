/** The parts of the first screen that its picture can do without. They load together, right after its picture. */
export { Targets } from '../chart/Targets';
export { Tooltip } from '../chart/Tooltip';
export { ControlBar } from '../controls/ControlBar';
export { HorizonField } from '../controls/HorizonField';
export { Problems } from '../editor/Problems';
export { OutputTab } from '../results/OutputTab';
export { listenForShortcuts } from './shortcuts';
