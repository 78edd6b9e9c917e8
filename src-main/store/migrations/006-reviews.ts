export const reviews = `
  -- A day's meters, and its review against the plan that was approved. It outlives that run.
  CREATE TABLE reviews (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    plantId INTEGER NOT NULL REFERENCES plants ON DELETE CASCADE,
    day TEXT NOT NULL,
    runId INTEGER NOT NULL,
    fileName TEXT NOT NULL,
    -- What the totals need, so that they open no blob.
    figures TEXT NOT NULL,
    -- Gzipped JSON.
    readings BLOB NOT NULL,
    review BLOB NOT NULL,
    hindsight BLOB,
    UNIQUE (plantId, day)
  ) STRICT;
`;
