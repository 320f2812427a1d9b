import { build, installDependencies } from './project.js';

installDependencies();
build();
