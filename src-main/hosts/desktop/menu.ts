import { dialog, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../api/contract';
import type { Services } from '../../api/services';

const separator: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

function helpMenu(window: BrowserWindow, { version, data }: Services, logFile: string): Item {
  const open = (target: string) => async () => {
    const failure = await shell.openPath(target);
    if (failure) await dialog.showMessageBox(window, { message: `${target} could not be opened.`, detail: failure });
  };
  const about = {
    title: 'About Stoker',
    message: `Stoker ${version}`,
    detail: `Offline unit commitment for thermal plants.\nMIT licence.\n\nElectron ${process.versions.electron}\nData: ${data.folder}`,
  };
  return {
    role: 'help',
    submenu: [
      { id: 'open-log', label: 'Open the &Log', click: open(logFile) },
      { id: 'open-data-folder', label: 'Open the &Data Folder', click: open(data.folder) },
      separator,
      { label: '&About Stoker', click: () => void dialog.showMessageBox(window, about) },
    ],
  };
}

export function buildMenu(window: BrowserWindow, services: Services, logFile: string): Menu {
  const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: async () => {
      // Counts as the user's gesture in the page, without which it may not show a file dialog.
      await window.webContents.executeJavaScript('0', true);
      services.emit('menu.command', id);
    },
  });
  return Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        command('new-scenario', '&New Day…', 'CmdOrCtrl+N'),
        command('new-plant', 'New &Plant…', 'CmdOrCtrl+Shift+N'),
        separator,
        command('import-case', '&Import Case File…', 'CmdOrCtrl+O'),
        command('export-case', 'Export Ca&se File…', 'CmdOrCtrl+Shift+S'),
        separator,
        command('export-pdf', 'Export P&DF…', 'CmdOrCtrl+P'),
        command('export-csv', 'Export &CSV…'),
        command('export-xlsx', 'Export &Excel Workbook…'),
        separator,
        command('show-backups', '&Back Up and Restore…'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        command('undo', '&Undo', 'CmdOrCtrl+Z'),
        command('redo', '&Redo', isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        command('show-plant', '&Plant', 'CmdOrCtrl+1'),
        command('show-scenario', '&Scenario', 'CmdOrCtrl+2'),
        command('show-history', '&History', 'CmdOrCtrl+3'),
        command('show-calendar', '&Calendar', 'CmdOrCtrl+4'),
        separator,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Run',
      submenu: [
        command('solve', '&Solve', 'CmdOrCtrl+Enter'),
        command('stop', 'S&top', 'CmdOrCtrl+.'),
        separator,
        command('approve', '&Approve This Plan'),
        command('plan-next-day', 'Plan the &Next Day'),
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    helpMenu(window, services, logFile),
  ]);
}
