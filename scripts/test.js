import { findBrowser } from './browser.js';
import { build, installDependencies, orExit, runTool } from './project.js';

installDependencies();
orExit(runTool('vitest', ['run']));
const env = await findBrowser();
build();
orExit(runTool('vitest', ['run', '--config', 'package-tests/vitest.config.ts'], { env }));
orExit(runTool('@playwright/test', ['test'], { env }));
