const { spawn } = require('node:child_process');

/** Lets a child close in good order. On Windows `kill` would end it at once, before its closing backup. */
function askToEnd(child, signal, { platform = process.platform, start = spawn } = {}) {
  if (child.send) return child.connected && child.disconnect();
  if (platform !== 'win32') return child.kill(signal);
  // Without /F it asks the program's window to close.
  return start('taskkill', ['/PID', String(child.pid)], { stdio: 'ignore' }).on('error', () => child.kill());
}

module.exports = { askToEnd };
