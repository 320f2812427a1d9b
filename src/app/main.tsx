import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './theme.css';
import './ui/ui.css';
import './ui/switches.css';
import './ui/overlays.css';
import { createRoot } from 'react-dom/client';
import { App } from './frame/App';
import { watchForFirstPicture } from './frame/first-picture';
import { start } from './mounts';
import { mainWorker } from './store/main-worker';
import { startTheme } from './store/theme';

// The worker loads while the page draws.
mainWorker();
startTheme();
watchForFirstPicture();
start();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
