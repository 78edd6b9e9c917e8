/** The name itself if it is free, else as in "Name (copy)" and "Name (copy 2)", or with no mark "Name (2)". */
export function unusedName(name: string, others: { name: string }[], mark = ''): string {
  const taken = new Set(others.map((other) => other.name));
  let candidate = name;
  for (let count = mark ? 1 : 2; taken.has(candidate); count++) {
    candidate = `${name} (${[mark, count > 1 && count].filter(Boolean).join(' ')})`;
  }
  return candidate;
}
