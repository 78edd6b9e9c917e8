import station from '../../resources/examples/station.json';
import { addCaseFile } from './library-actions';

export function addExampleStation(): Promise<void> {
  return addCaseFile({ fileName: 'station.json', bytes: new TextEncoder().encode(JSON.stringify(station)) });
}
