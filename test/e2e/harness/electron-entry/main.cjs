// Playwright reaches Electron through this function, which the Node 18 of the oldest tested Electron lacks.
process.getBuiltinModule ??= require;

require('../../../../out/main/desktop.js');
