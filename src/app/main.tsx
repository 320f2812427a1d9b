import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './theme.css';
import './ui/ui.css';
import './ui/switches.css';
import './ui/overlays.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { watchForFirstPicture } from './shell/first-picture';
import { start } from './shell/mounts';
import { mainWorker } from './session/main-worker';
import { startTheme } from './session/theme';

// The worker loads while the page draws.
mainWorker();
startTheme();
watchForFirstPicture();
start();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
