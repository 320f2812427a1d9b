import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './theme.css';
import './ui/ui.css';
import './ui/switches.css';
import './ui/overlays.css';
import './ui/table.css';
import './shell/frame.css';
import { createRoot } from 'react-dom/client';
import { LessonDriver } from './features/course/lesson-driver';
import { keepOffline } from './features/workspace/offline';
import { mainWorker } from './session/main-worker';
import { useApp } from './session/state';
import { startTheme } from './session/theme';
import { router } from './session/workspace/router';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/shortcuts';

// The worker starts up while the page draws.
mainWorker.connect();
startTheme();
listenForShortcuts();
new LessonDriver().start();
router.start();
if (!useApp.getState().embed) keepOffline();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
