import path from 'node:path';
import { app, dialog, ipcMain, type BrowserWindow } from 'electron';
import { z } from 'zod';
import type { Api } from '../../api';
import type { Caller } from '../../api/handler';
import { writeFileAtomically } from '../../files/write-file';
import { safeFileName } from '../safe-file-name';
import { CALL_CHANNEL } from './channels';
import { APP_ADDRESS } from './security';

const message = z.tuple([z.string(), z.string(), z.instanceof(Uint8Array).optional()]);

/** Only the user, in the system's dialog, ever chooses a path. */
function saveThroughDialog(window: BrowserWindow): Caller['saveFile'] {
  let lastFolder: string | undefined;
  return async ({ fileName, kind, bytes, signal }) => {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: path.join(lastFolder ?? app.getPath('documents'), safeFileName(fileName)),
      filters: [{ name: kind, extensions: [path.extname(fileName).slice(1)] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    lastFolder = path.dirname(filePath);
    await writeFileAtomically(filePath, bytes, signal);
    return { fileName: path.basename(filePath) };
  };
}

export function answerCalls(window: BrowserWindow, api: Api): void {
  const { webContents } = window;
  const caller = { windowId: 'desktop', saveFile: saveThroughDialog(window) };
  ipcMain.handle(CALL_CHANNEL, async ({ sender, senderFrame }, ...values: unknown[]) => {
    const isOwnPage = sender === webContents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_ADDRESS);
    if (!isOwnPage) throw new Error('Only the app’s own page may call.');
    const [name, argumentJson, bytes] = message.parse(values);
    return JSON.stringify(await api.answer({ name, argumentJson, bytes }, caller));
  });
}
