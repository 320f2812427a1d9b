/** The parts of the first screen that have nothing to show before a run. They load together, right after its picture. */
export { ControlBar } from '../controls/ControlBar';
export { HorizonField } from '../controls/HorizonField';
export { Problems } from '../editor/Problems';
export { OutputTab } from '../results/OutputTab';
