// Preloaded into a measured process. Its threads share the one figure.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(2, `\npeak-kilobytes ${process.resourceUsage().maxRSS}\n`));
}
