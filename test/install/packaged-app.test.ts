import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from 'vitest';
import config from '../../electron-builder.json';
import { findElectron, ROOT_FLAGS } from '../../scripts/find-windows.cjs';
import { readPdf } from '../reports/read-back';
import { temporaryFolder } from '../support/temporary-folder';
import { run } from './machine';

const [OFF, ON] = ['0', '1'].map((digit) => digit.charCodeAt(0));

test('the packaged Linux folder has its fuses set, solves and writes a PDF', async () => {
  const folder = temporaryFolder();
  const electron = findElectron();
  const testResources = path.join(path.dirname(electron), 'resources');
  const electronDist = path.join(folder, 'electron');
  cpSync(path.dirname(electron), electronDist, { recursive: true, filter: (file) => file !== testResources });
  mkdirSync(path.join(electronDist, 'resources'));

  // An older Electron has fewer fuses, and comes with a SQLite addon compiled for it.
  const electronFuses = { ...config.electronFuses };
  const hasAllFuses = FuseV1Options.GrantFileProtocolExtraPrivileges in (await getCurrentFuseWire(electron));
  if (!hasAllFuses) delete electronFuses.grantFileProtocolExtraPrivileges;
  const configFile = path.join(folder, 'electron-builder.json');
  const directories = { ...config.directories, output: folder };
  writeFileSync(configFile, JSON.stringify({ ...config, electronDist, electronFuses, directories }));
  const builder = 'node_modules/electron-builder/cli.js';
  run(process.execPath, [builder, '--linux', 'dir', '--config', configFile, '--publish', 'never'], process.cwd());

  const packaged = path.join(folder, 'linux-unpacked');
  const addon = path.join(packaged, 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node');
  expect(existsSync(addon)).toBe(true);
  const olderAddon = path.join(testResources, 'app', 'better-sqlite3.node');
  if (existsSync(olderAddon)) copyFileSync(olderAddon, addon);

  const app = path.join(packaged, 'stoker-desktop');
  expect(await getCurrentFuseWire(app)).toMatchObject({
    [FuseV1Options.RunAsNode]: OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: ON,
    [FuseV1Options.OnlyLoadAppFromAsar]: ON,
  });
  for (const file of ['LICENSE', 'THIRD-PARTY-NOTICES.md', 'examples/tuncbilek.json']) {
    expect(existsSync(path.join(packaged, 'resources', file)), file).toBe(true);
  }

  const pdf = path.join(folder, 'plan.pdf');
  const printed = run(app, [`--self-test=${pdf}`, '--disable-gpu', ...ROOT_FLAGS], folder);
  expect(printed).toContain('Solved Tunçbilek at a cost of 50049.42');
  expect((await readPdf(readFileSync(pdf))).text).toMatch(/Tunçbilek[^]*50,049\.42/);
});
