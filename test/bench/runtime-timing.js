// Times loops against each other. docs/runtime-performance.md gives the method.

// Short enough that most slices hold no garbage collection, whose cost depends on which subject ran before.
const sliceNanoseconds = 400_000;
const rounds = 501;

let compiled = 0;

/** Compiles source with `scope` in reach. Subjects then share no code, and so none of the engine's type feedback. */
export function compile(source, scope = {}) {
  // The counter keeps the engine from reusing the code of an identical text.
  return new Function(...Object.keys(scope), `"use strict"; return ${source} // ${compiled++}`)(
    ...Object.values(scope),
  );
}

/** Nanoseconds for each of the `count` calls that `loop` makes. */
function time(loop, count) {
  const start = process.hrtime.bigint();
  loop(count);
  return Number(process.hrtime.bigint() - start) / count;
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The quarter of the rounds in which these cases, taken together, ran fastest. A busy core does not slow all alike. */
function quietRounds(cases) {
  const usual = cases.map(({ times }) => median(times));
  const slowness = (round) => cases.reduce((sum, { times }, index) => sum + times[round] / usual[index], 0);
  return Array.from({ length: rounds }, (_, round) => round)
    .sort((a, b) => slowness(a) - slowness(b))
    .slice(0, rounds >> 2);
}

/**
 * Takes `{ row, name, loop }` for each case. Gives a table with the time of each row's first case, and the others as
 * multiples of it. They are compared round by round.
 */
export function compare(cases, warmUpCount) {
  const timed = cases.map((each) => {
    const warmTimes = Array.from({ length: 20 }, () => time(each.loop, warmUpCount));
    return { ...each, count: Math.ceil(sliceNanoseconds / Math.min(...warmTimes)), times: [] };
  });
  for (let round = 0; round < rounds; round++)
    for (const { loop, count, times } of timed) times.push(time(loop, count));

  const table = {};
  for (const row of new Set(timed.map((each) => each.row))) {
    const [baseline, ...others] = timed.filter((each) => each.row === row);
    const quiet = quietRounds([baseline, ...others]);
    table[row] = { [`${baseline.name}, ns`]: Number(median(quiet.map((round) => baseline.times[round])).toFixed(1)) };
    for (const { name, times } of others) {
      table[row][name] = Number(median(quiet.map((round) => times[round] / baseline.times[round])).toFixed(2));
    }
  }
  return table;
}
