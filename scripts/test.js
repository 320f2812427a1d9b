import { findBrowser } from './browser.js';
import { build, installDependencies, orExit, runTool } from './project.js';

installDependencies();
orExit(runTool('vitest', ['run']));
const env = await findBrowser();
build();
orExit(runTool('@playwright/test', ['test'], { env }));
