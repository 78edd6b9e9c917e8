export const calendarAndOutages = `
  CREATE TABLE outages (
    plantId INTEGER NOT NULL REFERENCES plants ON DELETE CASCADE,
    id INTEGER NOT NULL,
    unit TEXT NOT NULL,
    -- Set while its unit is deleted, for an undo.
    removedUnitKey TEXT,
    kind TEXT NOT NULL,
    mw REAL,
    -- In UTC, so that they compare as text.
    startsAt TEXT NOT NULL,
    endsAt TEXT,
    timeZone TEXT NOT NULL,
    reason TEXT NOT NULL,
    deletedAt TEXT,
    PRIMARY KEY (plantId, id)
  ) STRICT;

  -- SQL knows no time zones, so lastDay, and the rows of runContexts, are filled in for older rows on opening.
  ALTER TABLE scenarios ADD COLUMN lastDay TEXT;
  -- What is known of a scenario and is no part of its case.
  ALTER TABLE scenarios ADD COLUMN marks TEXT NOT NULL DEFAULT '{}';
  CREATE INDEX scenariosByDay ON scenarios (plantId, lastDay, day);

  -- What a run's frozen case does not say of itself.
  CREATE TABLE runContexts (
    runId INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    lastDay TEXT,
    -- From its first day to its last. The greatest bounds the search for the plans of a day.
    moreDays INTEGER,
    -- Those of its windows that the plant's outages gave it.
    outageWindows TEXT NOT NULL,
    -- Those outages, with their dates and reasons.
    outages TEXT NOT NULL,
    -- The plant's at that time, by which a later rename is told from a change.
    knownNames TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runContextsByDay ON runContexts (lastDay);
  CREATE INDEX runContextsByLength ON runContexts (moreDays);
`;
