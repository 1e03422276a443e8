"""SQLite, a module a subject. Functions take the open database, and the caller holds the transaction."""
