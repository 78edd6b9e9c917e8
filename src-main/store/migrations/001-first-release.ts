export const firstRelease = `
  CREATE TABLE plants (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    unitCount INTEGER NOT NULL,
    updatedAt TEXT NOT NULL,
    deletedAt TEXT,
    -- For each unit's and fuel's key, the name by which the scenarios know it.
    knownNames TEXT NOT NULL,
    draft TEXT NOT NULL
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    plantId INTEGER NOT NULL REFERENCES plants ON DELETE CASCADE,
    name TEXT NOT NULL,
    day TEXT,
    updatedAt TEXT NOT NULL,
    deletedAt TEXT,
    options TEXT NOT NULL,
    -- What the scenario said of units and fuels that were deleted, kept for an undo.
    setAside TEXT NOT NULL DEFAULT '[]',
    draft TEXT NOT NULL
  ) STRICT;
  CREATE INDEX scenariosByPlant ON scenarios (plantId);

  -- All that the history shows. A run outlives its plant, scenario and parent, so their ids are no foreign keys.
  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    note TEXT NOT NULL DEFAULT '',
    createdAt TEXT NOT NULL,
    deletedAt TEXT,
    plantId INTEGER NOT NULL,
    plantName TEXT NOT NULL,
    scenarioId INTEGER NOT NULL,
    scenarioName TEXT NOT NULL,
    day TEXT,
    currency TEXT,
    unitCount INTEGER NOT NULL,
    periodCount INTEGER NOT NULL,
    method TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'queued',
    failure TEXT,
    status TEXT,
    ending TEXT,
    cost REAL,
    lowerBound REAL,
    gap REAL,
    seconds REAL,
    approved INTEGER NOT NULL DEFAULT 0,
    parentId INTEGER,
    groupId INTEGER,
    variation TEXT,
    warmStartRunId INTEGER,
    appVersion TEXT NOT NULL,
    searchText TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runsByScenario ON runs (scenarioId);
  CREATE INDEX runsByParent ON runs (parentId);
  CREATE UNIQUE INDEX oneApprovedPlan ON runs (plantId, coalesce(day, scenarioId))
    WHERE approved AND deletedAt IS NULL;

  -- Large values are gzipped JSON in tables of their own, which the history never reads.
  CREATE TABLE runInputs (
    runId INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    options TEXT NOT NULL,
    frozenCase BLOB NOT NULL
  ) STRICT;

  CREATE TABLE runResults (
    runId INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    result BLOB NOT NULL
  ) STRICT;

  CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
`;
