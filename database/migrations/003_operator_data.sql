-- Schema version 3. A released migration never changes: add the next file instead.

-- The operator as data: its terms, as JSON, in the letters of the result's model. It is empty in
-- results from before this version, whose operators are read from their text.
ALTER TABLE operators ADD COLUMN data TEXT NOT NULL DEFAULT '';
