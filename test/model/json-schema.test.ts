import { expect, it } from 'vitest';
import { z } from 'zod';
import { caseSchema } from '../../src-main/model/case/schema';

// After a change to the format, `npx vitest run json-schema --update` writes the file again.
it('resources/case.schema.json is that of the code', async () => {
  const { $schema, ...schema } = z.toJSONSchema(caseSchema);
  const description =
    'A plant and a scenario. docs/formats.md gives the meaning of each key, and the rules between keys.';
  const text = JSON.stringify({ $schema, title: 'Stoker case', description, ...schema }, null, 2);
  await expect(`${text}\n`).toMatchFileSnapshot('../../resources/case.schema.json');
});
