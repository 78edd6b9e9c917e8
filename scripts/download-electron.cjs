// Runs Electron's installer through the user's proxy, and has it say in one line why it failed.
const { env } = process;

env.ELECTRON_GET_USE_PROXY = '1';
// npm hands its own settings to scripts, and they are the ones that have just fetched the dependencies.
const fromNpm = {
  https_proxy: env.npm_config_https_proxy || env.npm_config_proxy,
  http_proxy: env.npm_config_proxy || env.npm_config_https_proxy,
  no_proxy: env.npm_config_noproxy,
};
for (const [name, value] of Object.entries(fromNpm)) {
  if (value && !env[name] && !env[name.toUpperCase()]) env[name] = value;
}

// The installer prints an error's stack, which for every fault of the network says only "fetch failed".
Error.stackTraceLimit = 0;
const rootCause = (error) => (error.cause instanceof Error ? rootCause(error.cause) : error);
const { fetch } = globalThis;
globalThis.fetch = (address, options) =>
  fetch(address, options).catch((error) => {
    const { message, code } = rootCause(error);
    throw new Error(`${new URL(address).host} could not be reached: ${message || code}`);
  });

require('electron/install.js');
