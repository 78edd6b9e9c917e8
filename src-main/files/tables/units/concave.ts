import type { Unit } from '../../../model/case';
import { concaveAsPoints, describeLargestError } from '../../../model/features/thermal/concave-curve';
import { capitalise, listOf } from '../../../model/words';
import { describeLines, quote, TableProblem, type Reading } from '../reading';
import type { Row } from '../sheets/sheet';

export interface RowUnit {
  row: Row;
  unit: Unit;
}

function concaveCurves({ unit }: RowUnit) {
  return (['cost', 'heat'] as const).flatMap((key) => {
    const fit = concaveAsPoints(unit[key], unit);
    return fit ? { key, fit } : [];
  });
}

/** A quadratic that bends downwards becomes points, or its unit is left out, as the user says. */
export function settleConcave(units: RowUnit[], reading: Reading): RowUnit[] {
  const bent = units.filter((entry) => concaveCurves(entry).length > 0);
  if (bent.length === 0) return units;
  const [worst] = bent.flatMap(concaveCurves).sort((a, b) => b.fit.errorShare - a.fit.errorShare);
  const error = describeLargestError(worst.fit, worst.key === 'heat' ? 'GJ' : '');
  const curves = `the curve${bent.length > 1 ? 's' : ''} of ${listOf(bent.map(({ unit }) => quote(unit.name)))}`;
  const { concave } = reading.choices;
  if (!concave) {
    const lines = capitalise(describeLines(bent.map(({ row }) => row.line)));
    throw new TableProblem(
      `${lines}: the term of P² is negative in ${curves}. Points will do for such a curve, with ${error}.`,
      {
        line: bent[0].row.line,
        choice: 'concave',
        answers: [
          { value: 'points', label: 'Use points' },
          { value: 'leave-out', label: bent.length > 1 ? 'Leave those units out' : 'Leave that unit out' },
        ],
      },
    );
  }
  if (concave === 'leave-out') {
    for (const { row } of bent) reading.leaveOut(row.line, 'a curve that bends downwards');
    return units.filter((entry) => !bent.includes(entry));
  }
  reading.note(`Points stand in for ${curves}, with ${error}.`, 'concave');
  return units.map((entry) => {
    const points = concaveCurves(entry).map(({ key, fit }) => [key, fit.curve]);
    return { ...entry, unit: { ...entry.unit, ...Object.fromEntries(points) } };
  });
}
