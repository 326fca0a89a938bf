-- Schema version 2. A released migration never changes: add the next file instead.
-- The program fills `seals` for the results that are there already.

CREATE TABLE seals (
  result INTEGER PRIMARY KEY REFERENCES results ON DELETE CASCADE,
  run INTEGER NOT NULL,           -- the last run that gave this result, computed or looked up
  used INTEGER NOT NULL,          -- when, in microseconds since 1970; a mere rank for schema 1
  label INTEGER NOT NULL,         -- checksums of the parts of a result that are read separately
  summary INTEGER NOT NULL,
  source INTEGER NOT NULL,
  operators INTEGER NOT NULL
);

CREATE VIEW basis_assumptions AS
SELECT r.id, s.key AS position, s.value AS text
FROM results r, json_each(r.details, '$.assumptions') s;

CREATE VIEW basis_warnings AS
SELECT r.id, s.key AS position, s.value AS text
FROM results r, json_each(r.details, '$.warnings') s;
