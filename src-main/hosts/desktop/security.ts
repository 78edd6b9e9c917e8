import { app, protocol, session } from 'electron';
import type { Log } from '../../api/services';
import { rendererFiles, SECURITY_HEADERS } from '../renderer-files';

const SCHEME = 'stoker';

/** The page has a scheme of its own, since one loaded from `file:` could read other files. */
export const APP_ADDRESS = `${SCHEME}://app/`;

/** What must be settled before the app is ready. */
export function hardenApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  // Chromium's own services resolve no name and look for no proxy.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event, address) => {
      const isReload = address.split('#')[0] === APP_ADDRESS;
      if (!isReload) event.preventDefault();
    });
  });
}

export function hardenSession(log: Log): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.on('will-download', (event) => event.preventDefault());
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) => {
    const isOwn = url.startsWith(APP_ADDRESS) || url.startsWith('devtools:');
    if (!isOwn) log.write(`A request for ${url} was blocked`);
    respond({ cancel: !isOwn });
  });

  const files = rendererFiles();
  protocol.handle(SCHEME, ({ url }) => {
    const file = files(new URL(url).pathname.slice(1));
    if (!file) return new Response('Not found.', { status: 404 });
    return new Response(file.bytes, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.contentType } });
  });
}
