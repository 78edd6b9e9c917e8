const GUTTER = '  ';

export interface Column {
  title: string;
  cells: string[];
  align?: 'left';
}

/** Lays columns side by side. Those that do not fit the width go into further blocks, each led by the key columns. */
export function textTable(keyColumns: Column[], columns: Column[], width: number): string {
  const keys = keyColumns.map(padded);
  const widthOf = (column: string[]) => column[0].length + GUTTER.length;
  const roomForColumns = width - keys.reduce((sum, key) => sum + widthOf(key), 0);
  const blocks: string[][][] = [[]];
  let room = roomForColumns;
  for (const column of columns.map(padded)) {
    if (widthOf(column) > room && room < roomForColumns) {
      blocks.push([]);
      room = roomForColumns;
    }
    blocks[blocks.length - 1].push(column);
    room -= widthOf(column);
  }
  const lines = (block: string[][]) =>
    keys[0].map((_, row) =>
      [...keys, ...block]
        .map((column) => column[row])
        .join(GUTTER)
        .trimEnd(),
    );
  return blocks.map((block) => lines(block).join('\n')).join('\n\n');
}

function padded({ title, cells, align }: Column): string[] {
  const texts = [title, ...cells].map((text) => text.replaceAll('\n', ' '));
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
  return texts.map((text) => (align === 'left' ? text.padEnd(width) : text.padStart(width)));
}
