export const revisions = `
  -- Set for a run that replans the rest of an approved day.
  ALTER TABLE runs ADD COLUMN revision TEXT;

  -- Set for a run with a look-ahead: the cost of the periods before it.
  ALTER TABLE runs ADD COLUMN keptCost REAL;

  -- The plans that were in force before a revision, as gzipped JSON.
  CREATE TABLE runPasts (
    runId INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    past BLOB NOT NULL
  ) STRICT;
`;
