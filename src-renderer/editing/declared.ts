import type { CasePath } from '../../src-main/model/case';
import { fieldAt } from '../../src-main/model/case/fields';
import { titleOf, type Field } from '../../src-main/model/declarations/field';
import { measureIn } from '../../src-main/model/declarations/measure';
import { capitalise } from '../../src-main/model/words';
import type { SheetColumn } from './sheet';

/** What an editor says of a field. */
export function editorWords(field: Field, currency = 'money') {
  const { heading = capitalise(titleOf(field)), unit, hint, whenEmpty } = field.editor ?? {};
  return { label: heading, unit: unit ?? (field.measure && measureIn(field.measure, currency)), hint, whenEmpty };
}

/** The properties of a form's control for the field at a path. */
export function declaredControl(path: CasePath, currency?: string) {
  const { label, unit, whenEmpty } = editorWords(fieldAt(path), currency);
  return { path, label, unit, placeholder: whenEmpty };
}

/** The column of one key of a list's entries, in a sheet with a row for each entry. */
export function declaredColumn<Draft>(
  list: CasePath,
  key: string,
  width: number,
  currency?: string,
): SheetColumn<Draft> {
  const { whenEmpty, ...words } = editorWords(fieldAt([...list, key]), currency);
  return { ...words, width, path: (row) => [...list, row, key], placeholder: () => whenEmpty };
}
