export const CALL_CHANNEL = 'stoker:call';
export const EVENT_CHANNEL = 'stoker:event';
