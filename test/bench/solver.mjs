import { cpus, totalmem } from 'node:os';
import { Command } from 'commander';
import { GROUPS } from './cases.mjs';
import { race } from './race.mjs';
import { STUDIES } from './studies.mjs';

const ALL = [...Object.keys(GROUPS), ...Object.keys(STUDIES)];

const command = new Command('npm run bench --')
  .argument('[parts...]', `any of ${ALL.join(', ')}; all but quick by default`)
  .option('--enough <ratio>', 'stop milp once it has taken this many times as long as fmsg', Number, Infinity)
  .option('--alone', 'leave milp out')
  .option('--seed <number>', 'the first seed of the generated plants', Number, 101)
  .parse();
const options = command.opts();
const parts = command.args.length > 0 ? command.args : ALL.filter((part) => part !== 'quick');
for (const part of parts)
  if (!ALL.includes(part)) command.error(`There is no part "${part}". Choose from ${ALL.join(', ')}.`);

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`,
);
for (const part of parts) {
  if (part in GROUPS) await race(part, GROUPS[part], GROUPS[part].cases(options.seed), options);
  else await STUDIES[part](options.seed);
}
