-- Schema version 5. A released migration never changes: add the next file instead.

-- The operators that count as zero, of a basis that does not list them. They have no text.
CREATE TABLE unlisted_operators (
  result INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
  position INTEGER NOT NULL,      -- they follow the listed ones
  data TEXT NOT NULL,             -- as in operators, with the role
  PRIMARY KEY (result, position)
) WITHOUT ROWID;
