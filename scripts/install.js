import { installDependencies } from './project.js';

installDependencies();
