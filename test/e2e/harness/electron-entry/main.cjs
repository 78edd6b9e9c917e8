const { app } = require('electron');

// Playwright reaches Electron through this function, which the Node 18 of the oldest tested Electron lacks.
process.getBuiltinModule ??= require;

// The window waits until Playwright has attached, which can otherwise miss a page that is just loading.
const attached = new Promise((resolve) => (globalThis.playwrightHasAttached = resolve));
const ready = app.whenReady();
app.whenReady = () => attached.then(() => ready);

require('../../../../out/main/desktop.js');
