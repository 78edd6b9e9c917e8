export const unmet = `
  -- The gravest kind of thing that a run's plan misses, so that the history can mark it. No earlier plan could miss any.
  ALTER TABLE runs ADD COLUMN unmet TEXT;
`;
