/** The name wanted, or the same with the first number that makes it unlike the others'. */
export function freeName(wanted: string, others: { name: string }[]): string {
  const isTaken = (name: string) => others.some((other) => other.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} (${number})`;
  return name;
}
