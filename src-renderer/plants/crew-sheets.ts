import { type PlantDraft, withNewKey } from '../../src-main/model/case/draft';
import { unusedName } from '../../src-main/model/words/unused-name';
import { nameColumn, shownColumn, yesNoColumn } from '../editing/columns';
import { declaredColumn } from '../editing/declared';
import { listSheet } from '../editing/list-sheet';
import { arrangeByName, type Sheet } from '../editing/sheet';

const CREWS = ['plant', 'crews'];
const crewAt = ({ crews = [] }: PlantDraft, index: number) => crews[index];

export function crewSheet(): Sheet<PlantDraft> {
  return {
    ...listSheet<PlantDraft, { name: string }>(
      CREWS,
      [
        { label: 'Crew', text: true, width: 130, path: (row) => [...CREWS, row, 'name'] },
        declaredColumn(CREWS, 'starts', 90),
        declaredColumn(CREWS, 'hours', 90),
        shownColumn({ label: 'Units', text: true, width: 260, placeholder: () => 'none yet' }, (plant, row) =>
          crewAt(plant, row).units.join(', '),
        ),
      ],
      (crews) => withNewKey({ name: unusedName(`Crew ${crews.length + 1}`, crews), units: [], starts: 1 }),
    ),
    arrange: ({ crews = [] }, block) => arrangeByName(crews, block),
  };
}

/** A row for each unit, and for each name that only the crew knows, so that it can be taken out. */
export function crewUnitSheet(present: PlantDraft, crewIndex: number): Sheet<PlantDraft> {
  const names = [...new Set([...present.units.map(({ name }) => name), ...crewAt(present, crewIndex).units])];
  const indexIn = (plant: PlantDraft, row: number) => crewAt(plant, crewIndex).units.indexOf(names[row]);
  const path = [...CREWS, crewIndex, 'units'];
  return {
    columns: [
      nameColumn('Unit', names),
      yesNoColumn<PlantDraft>(
        {
          label: 'Started by it',
          width: 100,
          path: (row, plant) => (indexIn(plant, row) < 0 ? undefined : [...path, indexIn(plant, row)]),
        },
        false,
        (plant, row) => indexIn(plant, row) >= 0,
        (plant, row, isMember) => {
          const crew = crewAt(plant, crewIndex);
          crew.units = names.filter((name) => (name === names[row] ? isMember : crew.units.includes(name)));
        },
      ),
    ],
    rowCount: () => names.length,
    rowNames: names,
    lists: [{ path, column: 1 }],
  };
}
