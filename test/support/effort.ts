/** How many seeded repeats a test makes: all of them, or a quarter in plain `npm test`, unless it asks for fewer. */
export function repeats(full: number, quick = Math.ceil(full / 4)) {
  return process.env.STOKER_TESTS === 'quick' ? quick : full;
}
