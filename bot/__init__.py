"""All that touches the world: command line, Telegram, SQLite, pictures and PDF, support pages."""
