"""The words, as data. `|` separates phrases. Accents, capitals, plurals and sound-alike spellings need no entry."""
