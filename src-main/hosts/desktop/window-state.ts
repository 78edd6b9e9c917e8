import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app, screen, type BrowserWindow, type Rectangle } from 'electron';
import { z } from 'zod';

const windowState = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  isMaximized: z.boolean(),
});

const stateFile = () => path.join(app.getPath('userData'), 'window-state.json');

/** The bounds moved and shrunk onto the nearest screen, since the one they were on may be gone. */
function onScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

export function recallWindow(): { bounds: Partial<Rectangle>; isMaximized: boolean } {
  try {
    const { bounds, isMaximized } = windowState.parse(JSON.parse(readFileSync(stateFile(), 'utf8')));
    return { bounds: onScreen(bounds), isMaximized };
  } catch {
    const area = screen.getPrimaryDisplay().workArea;
    return { bounds: { width: Math.min(1440, area.width), height: Math.min(900, area.height) }, isMaximized: false };
  }
}

export function rememberWindow(window: BrowserWindow): void {
  try {
    writeFileSync(stateFile(), JSON.stringify({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() }));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
