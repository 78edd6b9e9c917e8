import { contextBridge, ipcRenderer } from 'electron';
import type { Transport } from '../../api/contract';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const transport: Transport = {
  send: (name, argumentJson, bytes) => ipcRenderer.invoke(CALL_CHANNEL, name, argumentJson, bytes),
  listen: (onEventJson) => void ipcRenderer.on(EVENT_CHANNEL, (_event, json: string) => onEventJson(json)),
};

contextBridge.exposeInMainWorld('stokerTransport', transport);
