import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Command, InvalidArgumentError, Option } from 'commander';
import { tallyText } from './tally';
import { caseAt, runTrial, SIZES, sizeOf, type Size, type Trial } from './trial';

interface Flags {
  seed: number;
  seconds?: number;
  cases?: number;
  jobs: number;
  size?: Size;
  replay?: number;
  out: string;
}

const USUAL_SECONDS = 60;
const PROGRESS_EVERY = 2000;

const wholeFrom = (least: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`Give a whole number, at least ${least}.`);
};

function readFlags(): Flags {
  return new Command('npm run soak --')
    .description('Looks for false proofs in drawn cases. Exits with 1 if it finds a fault.')
    .option('--seed <number>', 'picks the cases', wholeFrom(0), 1)
    .option('--seconds <number>', `begin no case after this time (${USUAL_SECONDS} without --cases)`, wholeFrom(1))
    .option('--cases <number>', 'end after this many cases', wholeFrom(1))
    .option('--jobs <number>', 'threads to use', wholeFrom(1), 1)
    .addOption(new Option('--size <size>', 'only the cases of one size').choices(Object.keys(SIZES)))
    .option('--replay <number>', 'run only the case of this number, and write it as a case file', wholeFrom(1))
    .option('--out <folder>', 'where faulty and replayed cases are written', 'test-results/soak')
    .parse()
    .opts();
}

function* caseNumbers({ cases, seconds = cases ? Infinity : USUAL_SECONDS, size, replay }: Flags) {
  if (replay) return yield replay;
  const deadline = Date.now() + seconds * 1000;
  for (let index = 1, left = cases ?? Infinity; left > 0 && Date.now() < deadline; index++) {
    if (size && sizeOf(index) !== size) continue;
    left--;
    yield index;
  }
}

async function writeCase({ seed, out }: Flags, index: number): Promise<void> {
  const file = path.join(out, `seed-${seed}-case-${index}.json`);
  mkdirSync(out, { recursive: true });
  writeFileSync(file, JSON.stringify(await caseAt(seed, index), undefined, 2) + '\n');
  console.log(`Wrote ${file}`);
}

async function soak(flags: Flags): Promise<void> {
  const { seed, jobs, replay } = flags;
  const numbers = caseNumbers(flags);
  const trials: Trial[] = [];
  if (replay) await writeCase(flags, replay);

  async function takeCases(run: (index: number) => Promise<Trial>) {
    for (const index of numbers) {
      const trial = await run(index);
      if (trials.push(trial) % PROGRESS_EVERY === 0) console.error(`${trials.length} cases…`);
      for (const fault of trial.faults) console.log(`FAULT (--seed ${seed} --replay ${index}) ${fault}`);
      if (trial.faults.length > 0 && !replay) await writeCase(flags, index);
    }
  }

  async function takeCasesInThread() {
    const thread = new Worker(new URL(import.meta.url));
    await takeCases(async (index) => {
      thread.postMessage({ seed, index });
      return (await once(thread, 'message'))[0];
    });
    await thread.terminate();
  }

  await (jobs === 1
    ? takeCases((index) => runTrial(seed, index))
    : Promise.all(Array.from({ length: jobs }, takeCasesInThread)));
  const faulty = trials.filter(({ faults }) => faults.length > 0).length;
  const { user, system } = process.cpuUsage();
  console.log(tallyText(trials));
  console.log(`Seed ${seed}: ${trials.length} cases, ${faulty} faulty, ${Math.round((user + system) / 1e6)} s of CPU.`);
  process.exitCode = faulty > 0 ? 1 : 0;
}

process.env.STOKER_STRICT_SOLVER = '1';
if (isMainThread) await soak(readFlags());
else parentPort.on('message', async ({ seed, index }) => parentPort.postMessage(await runTrial(seed, index)));
