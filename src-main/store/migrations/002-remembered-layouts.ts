export const rememberedLayouts = `
  -- How a plant's files of one layout were last imported as one series. The highest id is the latest.
  CREATE TABLE rememberedLayouts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    plantId INTEGER NOT NULL REFERENCES plants ON DELETE CASCADE,
    layoutKey TEXT NOT NULL,
    -- The file's name without its day.
    filePattern TEXT NOT NULL,
    kind TEXT NOT NULL,
    target TEXT NOT NULL,
    choices TEXT NOT NULL,
    statedMeasure TEXT NOT NULL,
    spanMinutes INTEGER NOT NULL,
    UNIQUE (plantId, layoutKey, kind, target)
  ) STRICT;
`;
